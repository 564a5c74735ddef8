/** The first release that has each trait. */
const FIRST_RELEASE = {
  /** A module may define a type that has the name of a built-in one. */
  redefinableBuiltInTypes: 26,
  /** `-compile` overrides the options that the compiler was given, rather than the other way round. */
  fileOptionsWin: 27,
  /** `-doc` and `-moduledoc` mean something, and may stand between functions. */
  docAttributes: 27,
  /** `fun name/1` is resolved as a call would be, imports included. */
  funsResolveAsCalls: 28,
  /** A filter `is_record(X, Name)` is a guard test only where `Name` is an atom. */
  recordTestNeedsAtom: 28,
  /** The third argument of `is_record/3` in a guard may be an atom. */
  nativeRecords: 29,
  /** A variable bound in a tuple, a call or the like is exported from it, rather than plainly bound. */
  subexpressionsExport: 29,
};

/** How names and scopes work in a release, where releases differ. */
export type Semantics = { readonly [Trait in keyof typeof FIRST_RELEASE]: boolean };

export function semanticsOf(release: number): Semantics {
  const traits = Object.entries(FIRST_RELEASE).map(([trait, first]) => [trait, release >= first]);
  // Object.fromEntries forgets the keys that it was given.
  return Object.fromEntries(traits) as Semantics;
}
