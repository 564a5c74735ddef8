import {
  formatName,
  nearestName,
  type Model,
  type NameArity,
  type ReportDetails,
  type Term,
} from '@erlint/sdk';

/** The first release whose descriptors carry a guess. The line of help is there in all. */
const GUESSES_FROM = 28;

/** The descriptor shapes of a finding that gains a last element, `Guess`, when there is one. */
export function withGuess(shape: string): [{ from: number; shape: string }, string] {
  return [{ from: GUESSES_FROM, shape: `${shape.slice(0, -1)},Guess}` }, shape];
}

/** A guess compares with every known name, so a module with thousands of mistakes gets one only for the first. */
const MAX_COMPARISONS = 200_000;
const comparisonsIn = new WeakMap<Model, number>();

/** The names to guess among, which are none once the module has had its share. */
export function candidates<Name>(model: Model, ...tables: Iterable<Name>[]): Name[] {
  const comparisons = comparisonsIn.get(model) ?? 0;
  const all = comparisons < MAX_COMPARISONS ? tables.flatMap((table) => [...table]) : [];
  comparisonsIn.set(model, comparisons + all.length);
  return all;
}

export function didYouMean(guess: string | undefined): string | undefined {
  return guess === undefined ? undefined : `did you mean ${guess}?`;
}

interface FunctionGuess {
  readonly name: string;
  readonly arities: readonly number[];
}

/** The same name with other arities, or else a similar name with the same arity. */
function guessFunction({ name, arity }: NameArity, known: readonly NameArity[]): FunctionGuess | undefined {
  const arities = known.flatMap((other) => (other.name === name ? other.arity : [])).sort((a, b) => a - b);
  if (arities.length > 0) return { name, arities };
  const similar = nearestName(name, namesOfArity(known, arity));
  return similar === undefined ? undefined : { name: similar, arities: [arity] };
}

export interface UndefinedFunction extends NameArity {
  readonly guess: Term | undefined;
}

/** The arguments and the help of a report on a function that is not among the known ones. */
export function undefinedFunction(
  wanted: NameArity,
  known: readonly NameArity[],
): [UndefinedFunction, ReportDetails] {
  const { name, arity } = wanted;
  const guess = guessFunction(wanted, known);
  if (guess === undefined) return [{ name, arity, guess: undefined }, {}];
  const arities = guess.arities.map((value): Term => ({ type: 'integer', value: BigInt(value) }));
  const term: Term = {
    type: 'tuple',
    elements: [
      { type: 'atom', value: guess.name },
      { type: 'list', elements: arities },
    ],
  };
  const choices = guess.arities.map((other) => formatName({ name: guess.name, arity: other }));
  return [{ name, arity, guess: term }, { help: didYouMean(choices.join(' or ')) }];
}

/** The names that have this arity. */
export function namesOfArity(known: readonly NameArity[], arity: number): string[] {
  return known.flatMap((other) => (other.arity === arity ? other.name : []));
}
