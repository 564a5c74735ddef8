/** Contents by path from the repository's root. */
export type GeneratedFiles = Readonly<Record<string, string>>;

/** What a module in this folder exports by default. */
export interface Generator {
  generate(): GeneratedFiles | Promise<GeneratedFiles>;
  /** Folders that hold this generator's files and nothing else. Any other file in them is stale. */
  readonly owns?: readonly string[];
}
