import type { NameArity } from '@erlint/otp';
import { listElements, type Term } from '@erlint/syntax';

/** Reads `{Name, Arity}`, which is also how `name/1` in an attribute reads. */
export function nameArityOf(term: Term): NameArity | undefined {
  if (term.type !== 'tuple' || term.elements.length !== 2) return undefined;
  const [name, arity] = term.elements;
  return name?.type === 'atom' && arity?.type === 'integer'
    ? { name: name.value, arity: Number(arity.value) }
    : undefined;
}

/** Reads a list of `{Name, Arity}`. Anything else in it, a negative arity too, spoils the whole. */
export function nameAritiesOf(term: Term): NameArity[] | undefined {
  const entries = listElements(term)?.map(nameArityOf);
  const isSound = (entry: NameArity | undefined): entry is NameArity =>
    entry !== undefined && entry.arity >= 0;
  return entries?.every(isSound) === true ? entries : undefined;
}
