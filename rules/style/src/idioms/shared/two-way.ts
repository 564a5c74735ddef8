import type { Case, Clause, Expression, If } from '@erlint/sdk';

export interface TwoWay {
  readonly first: Clause;
  readonly second: Clause;
  /** Whether the first clause is the one for `true`. */
  readonly isTrueFirst: boolean;
}

/** A `case` with one clause for `true` and one for `false`, of which the second may be spelt `_`. */
export function twoWayCase({ clauses, macro }: Case): TwoWay | undefined {
  const [first, second] = clauses;
  if (macro || !first || !second || clauses.length > 2) return undefined;
  const spelling = `${spellingOf(first)} ${spellingOf(second)}`;
  const isTwoWay = ['true false', 'true _', 'false true', 'false _'].includes(spelling);
  return isTwoWay ? { first, second, isTrueFirst: spelling.startsWith('true') } : undefined;
}

/** The test of an `if` that has one test, and `true` for the rest. */
export function soleTestOf({ clauses, macro }: If): Expression | undefined {
  if (macro || clauses.length !== 2) return undefined;
  const [test, otherwise] = clauses.map(({ guards }) =>
    guards.flat().length === 1 ? guards[0]?.[0] : undefined,
  );
  return otherwise?.type === 'atom' && otherwise.value === 'true' ? test : undefined;
}

function spellingOf({ patterns: [pattern], guards }: Clause): string {
  if (guards.length > 0 || pattern?.macro) return '';
  if (pattern?.type === 'atom') return pattern.value === '_' ? '' : pattern.value;
  return pattern?.type === 'var' && pattern.name === '_' ? '_' : '';
}
