import { isAtom, listElements, textOf, type Term } from '@erlint/syntax';

/** The text of an atom, a string or a binary: build tools take all three for a name. */
export function nameOf(term: Term | undefined): string | undefined {
  if (term?.type === 'atom') return term.value;
  if (term?.type === 'binary') return new TextDecoder().decode(term.bytes);
  return term && textOf(term);
}

/** The elements of a list, and none of anything else. */
export function elementsOf(term: Term | undefined): readonly Term[] {
  return (term && listElements(term)) ?? [];
}

/** What follows the tag in `{tag, ...}`. */
export function tagged(term: Term, tag: string): readonly Term[] | undefined {
  return term.type === 'tuple' && isAtom(term.elements[0], tag) ? term.elements.slice(1) : undefined;
}

/** The value of every `{key, Value}`. */
export function valuesOf(entries: readonly Term[], key: string): Term[] {
  return entries.flatMap((entry) => tagged(entry, key)?.slice(0, 1) ?? []);
}

/** The first element of a tuple, or the term itself: `cowboy` in both `cowboy` and `{cowboy, "2.12.0"}`. */
export function keyOf(term: Term): Term | undefined {
  return term.type === 'tuple' ? term.elements[0] : term;
}

export function namesOf(terms: readonly Term[]): string[] {
  return terms.flatMap((term) => nameOf(keyOf(term)) ?? []);
}
