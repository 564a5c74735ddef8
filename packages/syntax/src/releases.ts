export const NEWEST_RELEASE = 29;

/** The first release whose scanner, preprocessor or parser does each thing. */
const SINCE = {
  mapComprehensions: 26,
  /** `\^` takes only the characters that have a control code. */
  strictCaretEscapes: 26,
  /** A comma inside `maybe … end` does not end a macro's argument. */
  maybeInMacroArguments: 26,
  /** `-if` refuses a call to an unknown function, where it used to count as false. */
  strictConditions: 26,
  sigils: 27,
  /** With them came the error for `"a""b"`. */
  tripleQuotedStrings: 27,
  /** Reported as `{unterminated, …}`, and at the first character rather than at the quote. */
  unterminatedDescriptors: 27,
  docAttributes: 27,
  basedFloats: 28,
  /** `1a` is a bad number, not a number and an atom. */
  strictNumberEnds: 28,
  strictGenerators: 28,
  zipGenerators: 28,
  nominalTypes: 28,
  /** `fun(…)` in a macro's argument may be a type, which has no `end`. */
  funTypesInMacroArguments: 28,
  /** `?FUNCTION_ARITY` counts a first parameter such as `[]`. */
  emptyBracketsInArity: 28,
  nativeRecords: 29,
  multipleTemplates: 29,
  /** `f(X)(Y)`, and any expression on either side of `:`. */
  chainedCalls: 29,
};

/** What one release's syntax has. */
export type Syntax = Readonly<Record<keyof typeof SINCE, boolean>> & { readonly release: number };

export interface Feature {
  readonly name: string;
  readonly since: number;
  readonly onByDefaultSince: number;
}

export const FEATURES: readonly Feature[] = [
  { name: 'compr_assign', since: 29, onByDefaultSince: Infinity },
  { name: 'maybe_expr', since: 25, onByDefaultSince: 27 },
];

/** The guard functions that `-if` has not always allowed. */
export const GUARD_FUNCTIONS_SINCE: ReadonlyMap<string, number> = new Map([
  ['max/2', 26],
  ['min/2', 26],
  ['is_integer/3', 29],
  ['is_record/1', 29],
]);

const syntaxes = new Map<number, Syntax>();

export function syntaxOf(release: number = NEWEST_RELEASE): Syntax {
  let syntax = syntaxes.get(release);
  if (!syntax) {
    const flags = Object.entries(SINCE).map(([name, since]) => [name, release >= since]);
    // `fromEntries` forgets the keys.
    syntax = { ...Object.fromEntries(flags), release } as Syntax;
    syntaxes.set(release, syntax);
  }
  return syntax;
}
