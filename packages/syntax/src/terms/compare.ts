import { cellsOf, codePoints, prepend, type Cells } from './lists.js';
import { list, type Term } from './term.js';

type Entry = readonly [key: Term, value: Term];
type NumberTerm = Extract<Term, { type: 'integer' | 'float' }>;

const RANK = { integer: 0, float: 0, atom: 1, fun: 2, tuple: 3, map: 4, string: 5, list: 5, binary: 6 };

/** Erlang's term order, as a sort comparator. `1` and `1.0` compare equal, as with `==`. */
export function compareTerms(left: Term, right: Term): number {
  return compare(left, right, false);
}

/** `Left =:= Right` */
export function termsEqual(left: Term, right: Term): boolean {
  if (left.type === 'atom') return right.type === 'atom' && left.value === right.value;
  return compare(left, right, true) === 0;
}

/** A map with its keys in order. Of two entries with one key, the later holds. */
export function mapOf(entries: readonly Entry[]): Term {
  const sorted = sortByKey(entries);
  const isLastOfItsKey = ([key]: Entry, index: number): boolean => {
    const next = sorted[index + 1];
    return !next || !termsEqual(key, next[0]);
  };
  return { type: 'map', entries: sorted.filter(isLastOfItsKey) };
}

/** The value that a map holds for a key. */
export function mapGet(map: Term, key: Term): Term | undefined {
  return map.type === 'map' ? map.entries.find((entry) => termsEqual(entry[0], key))?.[1] : undefined;
}

function sortByKey(entries: readonly Entry[]): Entry[] {
  return entries.toSorted(([left], [right]) => compare(left, right, true));
}

/** When `exact`, the order is that of map keys: every integer comes before every float. */
function compare(left: Term, right: Term, exact: boolean): number {
  if (isNumber(left) && isNumber(right)) return compareNumbers(left, right, exact);
  if (left.type === 'atom' && right.type === 'atom') return compareText(left.value, right.value);
  if (left.type === 'tuple' && right.type === 'tuple') {
    return (
      left.elements.length - right.elements.length || comparePairwise(left.elements, right.elements, exact)
    );
  }
  if (left.type === 'map' && right.type === 'map') return compareMaps(left.entries, right.entries, exact);
  if (left.type === 'binary' && right.type === 'binary') {
    return Buffer.compare(left.bytes, right.bytes) || left.bitSize - right.bitSize;
  }
  if (left.type === 'fun' && right.type === 'fun') {
    return (
      compareText(left.module, right.module) || compareText(left.name, right.name) || left.arity - right.arity
    );
  }
  const leftCells = cellsOf(left);
  const rightCells = cellsOf(right);
  if (leftCells && rightCells) return compareLists(leftCells, rightCells, exact);
  return RANK[left.type] - RANK[right.type];
}

export function isNumber(term: Term): term is NumberTerm {
  return term.type === 'integer' || term.type === 'float';
}

function compareNumbers(left: NumberTerm, right: NumberTerm, exact: boolean): number {
  if (exact && left.type !== right.type) return left.type === 'integer' ? -1 : 1;
  if (left.value < right.value) return -1;
  if (left.value > right.value) return 1;
  return exact ? Number(Object.is(right.value, -0)) - Number(Object.is(left.value, -0)) : 0;
}

/** By code point, which JavaScript's own order of strings is not. */
function compareText(left: string, right: string): number {
  if (left === right) return 0;
  const rightCodes = codePoints(right);
  for (const [index, code] of codePoints(left).entries()) {
    const order = code - (rightCodes[index] ?? -1);
    if (order !== 0) return order;
  }
  return -1;
}

/** Compares as far as the shorter side goes. */
function comparePairwise(left: readonly Term[], right: readonly Term[], exact: boolean): number {
  for (const [index, element] of left.entries()) {
    const other = right[index];
    if (!other) break;
    const order = compare(element, other, exact);
    if (order !== 0) return order;
  }
  return 0;
}

function compareLists(left: Cells, right: Cells, exact: boolean): number {
  const order = comparePairwise(left.elements, right.elements, exact);
  if (order !== 0) return order;
  if (!left.tail && !right.tail) return left.elements.length - right.elements.length;
  const shared = Math.min(left.elements.length, right.elements.length);
  if (shared === 0) return left.elements.length - right.elements.length;
  const rest = (cells: Cells): Term => prepend(cells.elements.slice(shared), cells.tail ?? list([]));
  return compare(rest(left), rest(right), exact);
}

function compareMaps(left: readonly Entry[], right: readonly Entry[], exact: boolean): number {
  if (left.length !== right.length) return left.length - right.length;
  const keys = (entries: readonly Entry[]): Term[] => sortByKey(entries).map(([key]) => key);
  const values = (entries: readonly Entry[]): Term[] => sortByKey(entries).map(([, value]) => value);
  return (
    comparePairwise(keys(left), keys(right), true) || comparePairwise(values(left), values(right), exact)
  );
}
