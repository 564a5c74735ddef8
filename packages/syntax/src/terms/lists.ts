import { integer, list, string, type Term } from './term.js';

/** A list taken apart. `tail` is present only when the list is improper. */
export interface Cells {
  readonly elements: readonly Term[];
  readonly tail?: Term;
}

export function codePoints(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) ?? 0);
}

/** The cells of any list, whether or not it was written as a string. */
export function cellsOf(term: Term): Cells | undefined {
  if (term.type === 'string') return { elements: codePoints(term.value).map(integer) };
  return term.type === 'list' ? term : undefined;
}

/** The elements of a proper list, or the characters of a string. */
export function listElements(term: Term): readonly Term[] | undefined {
  const cells = cellsOf(term);
  return cells?.tail ? undefined : cells?.elements;
}

/** `[Elements... | Tail]` */
export function prepend(elements: readonly Term[], tail: Term): Term {
  if (elements.length === 0) return tail;
  const rest = cellsOf(tail);
  if (!rest) return { type: 'list', elements, tail };
  const joined = elements.concat(rest.elements);
  return rest.tail ? { type: 'list', elements: joined, tail: rest.tail } : list(joined);
}

/** As `lists:flatten([Term])`, except that an improper tail counts as a last element. */
export function flattenTerm(term: Term): Term[] {
  const cells = cellsOf(term);
  if (!cells) return [term];
  const leaves = cells.elements.flatMap(flattenTerm);
  return cells.tail ? [...leaves, cells.tail] : leaves;
}

export function isCodePoint(value: bigint): boolean {
  return value >= 0n && value <= 0x10ffffn && (value < 0xd800n || value > 0xdfffn);
}

/** The text of a string, or of a proper list of characters, which to Erlang is the same. */
export function textOf(term: Term): string | undefined {
  if (term.type === 'string') return term.value;
  if (term.type !== 'list' || term.tail) return undefined;
  let text = '';
  for (const element of term.elements) {
    if (element.type !== 'integer' || !isCodePoint(element.value)) return undefined;
    text += String.fromCodePoint(Number(element.value));
  }
  return text;
}

/** `Left ++ Right` */
export function append(left: Term, right: Term): Term | undefined {
  if (left.type === 'string' && right.type === 'string') return string(left.value + right.value);
  const elements = listElements(left);
  return elements && prepend(elements, right);
}
