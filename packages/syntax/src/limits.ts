/** What keeps time and memory bounded on any input. docs/limits.md explains each. */
export const LIMITS = {
  fileBytes: 32 * 1024 * 1024,
  /** Of a module and its headers, with all that macros supply. */
  tokens: 7_000_000,
  /** Low enough to be reached before Node's default stack runs out. */
  nesting: 500,
  /** The compiler's own limit. */
  includeDepth: 8,
  includes: 10_000,
  problems: 10_000,
  /** Steps of work on large constants: about one for each word of an integer and each bit of a binary. */
  constants: 100_000_000,
};

export type Limit = Exclude<keyof typeof LIMITS, 'includeDepth'> | 'macroExpansion';
