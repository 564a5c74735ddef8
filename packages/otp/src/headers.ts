/** The text that stands in for one of OTP's public headers, such as `include/file.hrl` of `kernel`. */
export function standInHeader(_release: number, _application: string, _name: string): string | undefined {
  return undefined;
}
