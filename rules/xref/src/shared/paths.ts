export function fileNameOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** `path` without the folders that it has in common with `other`. */
export function pathBeside(path: string, other: string): string {
  const [parts, otherParts] = [path.split(/[\\/]/), other.split(/[\\/]/)];
  const firstOwn = parts.findIndex((part, index) => part !== otherParts[index]);
  return parts.slice(Math.min(firstOwn, parts.length - 2)).join('/');
}
