import type { NameArity } from '@erlint/otp';
import type { Term } from '@erlint/syntax';

/** Reads `{Name, Arity}`, which is also how `name/1` in an attribute reads. */
export function nameArityOf(term: Term): NameArity | undefined {
  if (term.type !== 'tuple' || term.elements.length !== 2) return undefined;
  const [name, arity] = term.elements;
  return name?.type === 'atom' && arity?.type === 'integer'
    ? { name: name.value, arity: Number(arity.value) }
    : undefined;
}
