import { binaryOf } from '../terms/bits.js';
import { compareTerms, isNumber, mapGet, termsEqual } from '../terms/compare.js';
import { cellsOf, listElements, prepend } from '../terms/lists.js';
import { atom, boolean, float, integer, list, type Term } from '../terms/term.js';
import { applyOperator, finiteFloat, truthOf } from './operators.js';

type GuardFunction = (...args: Term[]) => Term | undefined;

const isOfType =
  (...types: Term['type'][]): GuardFunction =>
  (term) =>
    boolean(types.includes(term.type));

const rounding =
  (round: (value: number) => number): GuardFunction =>
  (term) => {
    if (term.type === 'float') return integer(round(term.value));
    return term.type === 'integer' ? term : undefined;
  };

function countOf(count: number | undefined): Term | undefined {
  return count === undefined ? undefined : integer(count);
}

function absolute(term: Term): Term | undefined {
  if (term.type === 'float') return float(Math.abs(term.value));
  return term.type === 'integer' ? integer(term.value < 0n ? -term.value : term.value) : undefined;
}

function tail(term: Term): Term | undefined {
  const cells = cellsOf(term);
  return cells?.elements.length ? prepend(cells.elements.slice(1), cells.tail ?? list([])) : undefined;
}

function size(term: Term): Term | undefined {
  if (term.type === 'binary') return integer(Math.floor(term.bitSize / 8));
  return term.type === 'tuple' ? integer(term.elements.length) : undefined;
}

function binaryPart(subject: Term, position?: Term, length?: Term): Term | undefined {
  if (subject.type !== 'binary' || position?.type !== 'integer' || length?.type !== 'integer')
    return undefined;
  const ends = [Number(position.value), Number(position.value + length.value)];
  const [start, end] = [Math.min(...ends), Math.max(...ends)];
  return start >= 0 && end * 8 <= subject.bitSize ? binaryOf(subject.bytes.subarray(start, end)) : undefined;
}

function isRecord(term: Term, name: Term, arity: Term): Term | undefined {
  if (name.type !== 'atom' || arity.type !== 'integer') return undefined;
  if (term.type !== 'tuple' || !term.elements[0]) return boolean(false);
  return boolean(termsEqual(term.elements[0], name) && Number(arity.value) === term.elements.length);
}

function isFunctionOfArity(term: Term, arity: Term): Term | undefined {
  if (arity.type !== 'integer' || arity.value < 0n) return undefined;
  return boolean(term.type === 'fun' && term.arity === Number(arity.value));
}

function isIntegerBetween(term: Term, low: Term, high: Term): Term | undefined {
  if (low.type !== 'integer' || high.type !== 'integer') return undefined;
  return boolean(term.type === 'integer' && low.value <= term.value && term.value <= high.value);
}

const GUARD_FUNCTIONS = new Map<string, GuardFunction>(
  Object.entries<GuardFunction>({
    'abs/1': absolute,
    'binary_part/2': (subject, range) =>
      range.type === 'tuple' && range.elements.length === 2
        ? binaryPart(subject, ...range.elements)
        : undefined,
    'binary_part/3': binaryPart,
    'bit_size/1': (term) => (term.type === 'binary' ? integer(term.bitSize) : undefined),
    'byte_size/1': (term) => (term.type === 'binary' ? integer(term.bytes.length) : undefined),
    'ceil/1': rounding(Math.ceil),
    'element/2': (index, term) =>
      index.type === 'integer' && term.type === 'tuple' ? term.elements[Number(index.value) - 1] : undefined,
    'float/1': (term) => (isNumber(term) ? finiteFloat(Number(term.value)) : undefined),
    'floor/1': rounding(Math.floor),
    'hd/1': (term) => cellsOf(term)?.elements[0],
    'is_atom/1': isOfType('atom'),
    'is_binary/1': (term) => boolean(term.type === 'binary' && term.bitSize % 8 === 0),
    'is_bitstring/1': isOfType('binary'),
    'is_boolean/1': (term) => boolean(truthOf(term) !== undefined),
    'is_float/1': isOfType('float'),
    'is_function/1': isOfType('fun'),
    'is_function/2': isFunctionOfArity,
    'is_integer/1': isOfType('integer'),
    'is_integer/3': isIntegerBetween,
    'is_list/1': isOfType('list', 'string'),
    'is_map/1': isOfType('map'),
    'is_map_key/2': (key, map) => (map.type === 'map' ? boolean(mapGet(map, key) !== undefined) : undefined),
    'is_number/1': isOfType('integer', 'float'),
    'is_pid/1': isOfType(),
    'is_port/1': isOfType(),
    'is_record/1': isOfType(),
    // It needs the record's definition, which is not at hand.
    'is_record/2': () => undefined,
    'is_record/3': isRecord,
    'is_reference/1': isOfType(),
    'is_tuple/1': isOfType('tuple'),
    'length/1': (term) => countOf(listElements(term)?.length),
    'map_get/2': (key, map) => mapGet(map, key),
    'map_size/1': (term) => (term.type === 'map' ? integer(term.entries.length) : undefined),
    'max/2': (left, right) => (compareTerms(left, right) < 0 ? right : left),
    'min/2': (left, right) => (compareTerms(left, right) > 0 ? right : left),
    // The compiler runs on a node that is not distributed.
    'node/0': () => atom('nonode@nohost'),
    'round/1': rounding((value) => Math.sign(value) * Math.round(Math.abs(value))),
    'size/1': size,
    'tl/1': tail,
    'trunc/1': rounding(Math.trunc),
    'tuple_size/1': (term) => (term.type === 'tuple' ? integer(term.elements.length) : undefined),
  }),
);

/** `erlang:Name(Args...)` for a guard function or an operator, or nothing where that would fail. */
export function applyGuardFunction(name: string, args: readonly Term[]): Term | undefined {
  const apply = GUARD_FUNCTIONS.get(`${name}/${args.length}`);
  return apply ? apply(...args) : applyOperator(name, args);
}

/** Whether `name/arity` is a guard function that constants can be given to. */
export function hasGuardFunction(key: string): boolean {
  return GUARD_FUNCTIONS.has(key);
}
