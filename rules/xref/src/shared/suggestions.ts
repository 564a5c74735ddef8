import { nearestName, show, type NameArity } from '@erlint/sdk';

export interface Suggestion {
  readonly name: string;
  readonly arities: readonly number[];
}

/** A suggestion compares with all that a module exports, so of many thousands of mistakes only the first get one. */
const MAX_COMPARISONS = 1_000_000;

export function suggester(): (
  wanted: NameArity,
  exported: () => readonly NameArity[],
) => Suggestion | undefined {
  let comparisons = 0;
  return (wanted, exported) => {
    const members = comparisons < MAX_COMPARISONS ? exported() : [];
    comparisons += members.length;
    return suggestionFor(wanted, members);
  };
}

/** The same name with other arities, or else the nearest name, of this arity if there is one. */
function suggestionFor({ name, arity }: NameArity, exported: readonly NameArity[]): Suggestion | undefined {
  const names = (members: readonly NameArity[]): string[] =>
    members.map((member) => member.name).filter((other) => mayBeSlipFor(name, other));
  const aritiesOf = (wanted: string): number[] =>
    exported.flatMap((member) => (member.name === wanted ? member.arity : [])).sort((a, b) => a - b);
  if (aritiesOf(name).length > 0) return { name, arities: aritiesOf(name) };

  const fitting = nearestName(name, names(exported.filter((member) => member.arity === arity)));
  if (fitting !== undefined) return { name: fitting, arities: [arity] };
  const other = nearestName(name, names(exported));
  return other === undefined ? undefined : { name: other, arities: aritiesOf(other) };
}

/** Among the hundreds of names in a module like `erlang` the nearest may be far, so a slip spans three letters at most. */
export function mayBeSlipFor(name: string, other: string): boolean {
  const shortest = Math.min(name.length, other.length);
  let [head, tail] = [0, 0];
  while (head < shortest && name[head] === other[head]) head++;
  while (head + tail < shortest && name.at(-1 - tail) === other.at(-1 - tail)) tail++;
  return Math.max(name.length, other.length) - head - tail <= 3;
}

export function didYouMean(module: string, suggestion: Suggestion | undefined): string | undefined {
  const choices = suggestion?.arities.map((arity) => `${show(module)}:${show(suggestion.name)}/${arity}`);
  return choices && `did you mean ${choices.join(' or ')}?`;
}
