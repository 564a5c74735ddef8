import type { QualifiedName } from '@erlint/otp';
import {
  applyGuardFunction,
  atom,
  binaryOf,
  float,
  integer,
  isAtom,
  list,
  listElements,
  string,
  textOf,
  tuple,
  type Term,
} from '@erlint/syntax';
import { ANY, constant, type Shape } from './shape.js';

/** Gives nothing where the function raises, and `UNKNOWN` where it returns something that we do not work out. */
type Builtin = (...args: Term[]) => Term | typeof UNKNOWN | undefined;

const UNKNOWN = 'unknown';
const MAX_ATOM_LENGTH = 255;
/** Doubling a list through forty variables must not fill the memory. */
const MAX_LIST_LENGTH = 10_000;
/** Beyond this many bits, a missing result may be our limit and not the runtime's. */
const LARGE = 2n ** 16n;

const ARITHMETIC = new Set(['+', '-', '*', '/', 'div', 'rem', 'band', 'bor', 'bxor', 'bsl', 'bsr', 'bnot']);
// prettier-ignore
const OTHER_OPERATORS = new Set(['and', 'or', 'xor', '==', '/=', '=<', '<', '>=', '>', '=:=', '=/=', '++', '--']);
// prettier-ignore
const GUARD_FUNCTIONS = new Set([
  'abs/1', 'binary_part/2', 'binary_part/3', 'bit_size/1', 'byte_size/1', 'ceil/1', 'element/2', 'float/1', 'floor/1',
  'hd/1', 'is_atom/1', 'is_binary/1', 'is_bitstring/1', 'is_boolean/1', 'is_float/1', 'is_function/1', 'is_function/2',
  'is_integer/1', 'is_integer/3', 'is_list/1', 'is_map/1', 'is_map_key/2', 'is_number/1', 'is_pid/1', 'is_port/1',
  'is_record/1', 'is_record/3', 'is_reference/1', 'is_tuple/1', 'length/1', 'map_get/2', 'max/2', 'min/2', 'not/1',
  'round/1', 'size/1', 'tl/1', 'trunc/1', 'tuple_size/1',
]);
const ALIASES = new Map([
  ['lists:append/2', '++'],
  ['lists:subtract/2', '--'],
  ['maps:get/2', 'map_get'],
  ['maps:is_key/2', 'is_map_key'],
]);

const utf8 = (text: string): Term => binaryOf(Buffer.from(text));

function bytesOf(term: Term | undefined): Buffer | undefined {
  return term?.type === 'binary' && term.bitSize % 8 === 0 ? Buffer.from(term.bytes) : undefined;
}

function integerIn(text: string | undefined): Term | undefined {
  return text !== undefined && /^[+-]?\d+$/.test(text) ? integer(BigInt(text)) : undefined;
}

function isNumeral(text: string | undefined, base: Term): boolean {
  const digits = /^[+-]?([\da-z]+)$/i.exec(text ?? '')?.[1];
  if (digits === undefined || base.type !== 'integer' || base.value < 2n || base.value > 36n) return false;
  return Array.from(digits).every((digit) => parseInt(digit, 36) < base.value);
}

function isEncoding(term: Term): boolean {
  return isAtom(term, 'utf8', 'latin1', 'unicode');
}

function floatIn(text: string | undefined): Term | undefined {
  const isFloat = text !== undefined && /^[+-]?\d+[.,]\d+(e[+-]?\d+)?$/i.test(text);
  return isFloat ? finite(Number(text.replace(',', '.'))) : undefined;
}

function finite(value: number): Term | undefined {
  return Number.isFinite(value) ? float(value) : undefined;
}

function atomOf(text: string | undefined): ReturnType<Builtin> {
  if (text === undefined) return undefined;
  return text.length > MAX_ATOM_LENGTH ? UNKNOWN : atom(text);
}

function iolistBytes(term: Term): Uint8Array | undefined {
  if (term.type === 'binary') return bytesOf(term);
  if (term.type !== 'list' && term.type !== 'string') return undefined;
  const isByte = (part: Term): part is Extract<Term, { type: 'integer' }> =>
    part.type === 'integer' && part.value >= 0n && part.value < 256n;
  const elements = term.type === 'list' ? term.elements : (listElements(term) ?? []);
  const parts = elements.map((part) =>
    isByte(part) ? Uint8Array.of(Number(part.value)) : iolistBytes(part),
  );
  if (term.type === 'list' && term.tail) parts.push(iolistBytes(term.tail));
  return parts.every((part) => part !== undefined) ? Buffer.concat(parts) : undefined;
}

function setElement(index: Term, subject: Term, value: Term): Term | undefined {
  if (index.type !== 'integer' || subject.type !== 'tuple') return undefined;
  const place = Number(index.value) - 1;
  return subject.elements[place] && { type: 'tuple', elements: subject.elements.with(place, value) };
}

const taking =
  (...types: Term['type'][]): Builtin =>
  (...args) =>
    types.every((type, index) => args[index]?.type === type) ? UNKNOWN : undefined;

const CONVERSIONS = new Map<string, Builtin>(
  Object.entries<Builtin>({
    'atom_to_binary/1': (term) => (term.type === 'atom' ? utf8(term.value) : undefined),
    'atom_to_binary/2': (term, encoding) =>
      term.type === 'atom' && isEncoding(encoding) ? UNKNOWN : undefined,
    'atom_to_list/1': (term) => (term.type === 'atom' ? string(term.value) : undefined),
    'binary_to_atom/1': (term) => atomOf(bytesOf(term)?.toString()),
    'binary_to_atom/2': (term, encoding) =>
      term.type === 'binary' && isEncoding(encoding) ? UNKNOWN : undefined,
    'binary_to_float/1': (term) => floatIn(bytesOf(term)?.toString('latin1')),
    'binary_to_integer/1': (term) => integerIn(bytesOf(term)?.toString('latin1')),
    'binary_to_list/1': (term) => {
      const bytes = bytesOf(term);
      return bytes && string(bytes.toString('latin1'));
    },
    'binary_to_list/3': taking('binary', 'integer', 'integer'),
    'float_to_binary/1': taking('float'),
    'float_to_list/1': taking('float'),
    'integer_to_binary/1': (term) => (term.type === 'integer' ? utf8(String(term.value)) : undefined),
    'integer_to_list/1': (term) => (term.type === 'integer' ? string(String(term.value)) : undefined),
    'list_to_atom/1': (term) => atomOf(textOf(term)),
    'list_to_binary/1': (term) => {
      const bytes = term.type === 'binary' ? undefined : iolistBytes(term);
      return bytes && binaryOf(bytes);
    },
    'list_to_float/1': (term) => floatIn(textOf(term)),
    'list_to_integer/1': (term) => integerIn(textOf(term)),
    'list_to_integer/2': (term, base) => (isNumeral(textOf(term), base) ? UNKNOWN : undefined),
    'list_to_pid/1': (term) => (textOf(term)?.startsWith('<') ? UNKNOWN : undefined),
    'list_to_tuple/1': (term) => {
      const elements = listElements(term);
      return elements && { type: 'tuple', elements };
    },
    'make_fun/3': taking('atom', 'atom', 'integer'),
    'pid_to_list/1': () => undefined,
    'setelement/3': setElement,
    'split_binary/2': (term, at) =>
      term.type === 'binary' && at.type === 'integer' && at.value >= 0n && at.value * 8n <= term.bitSize
        ? UNKNOWN
        : undefined,
    'tuple_to_list/1': (term) => (term.type === 'tuple' ? list(term.elements) : undefined),
  }),
);

// prettier-ignore
const MATH = new Map<string, (...args: number[]) => number>([
  ...(['acos', 'acosh', 'asin', 'asinh', 'atan', 'atanh', 'ceil', 'cos', 'cosh', 'exp', 'floor', 'log', 'log2', 'log10',
    'sin', 'sinh', 'sqrt', 'tan', 'tanh'] as const).map((name) => [`${name}/1`, (value: number) => Math[name](value)] as const),
  ['atan2/2', Math.atan2], ['pow/2', Math.pow], ['fmod/2', (left, right) => left % right], ['pi/0', () => Math.PI],
]);

/** The names of the functions that `isEvaluated`. */
export const EVALUATED_NAMES = [...ARITHMETIC, ...OTHER_OPERATORS].concat(
  [...GUARD_FUNCTIONS, ...CONVERSIONS.keys(), ...MATH.keys(), ...ALIASES.keys()].map((key) =>
    key.replace(/^\w+:|\/\d$/g, ''),
  ),
);

/** Whether the model works out calls of the function when their arguments are constants. */
export function isEvaluated({ module, name, arity }: QualifiedName): boolean {
  const key = `${name}/${arity}`;
  if (module === 'math') return MATH.has(key);
  if (module !== 'erlang') return ALIASES.has(`${module}:${key}`);
  if (arity === 1 && (name === '-' || name === '+' || name === 'bnot')) return true;
  if (arity === 2 && name !== 'bnot' && (ARITHMETIC.has(name) || OTHER_OPERATORS.has(name))) return true;
  return GUARD_FUNCTIONS.has(key) || CONVERSIONS.has(key);
}

/** What a function that `isEvaluated` gives for constants, or the error that it raises. */
export function callOnConstants(target: QualifiedName, args: readonly Term[]): Shape {
  const key = `${target.name}/${args.length}`;
  if (target.module === 'math') return calculate(key, args);
  const name = ALIASES.get(`${target.module}:${key}`) ?? target.name;
  if (name === '++' || name === '--' ? args.some(isLongList) : ARITHMETIC.has(name) && isHuge(name, args))
    return ANY;
  // With a name for a size, the test is one for a native record.
  if (name === 'is_record' && args[2]?.type === 'atom') return ANY;
  const convert = CONVERSIONS.get(key);
  const result = convert ? convert(...args) : applyGuardFunction(name, args);
  if (result === UNKNOWN) return ANY;
  return result ? constant(result) : { kind: 'none', reason: reasonOf(name, args) };
}

function calculate(key: string, args: readonly Term[]): Shape {
  const numbers = args.map((arg) =>
    arg.type === 'integer' || arg.type === 'float' ? Number(arg.value) : NaN,
  );
  if (numbers.some(Number.isNaN)) return { kind: 'none', reason: atom('badarg') };
  const result = finite(MATH.get(key)?.(...numbers) ?? 0);
  return result ? constant(result) : { kind: 'none', reason: atom('badarith') };
}

function isLongList(term: Term): boolean {
  if (term.type === 'string') return term.value.length > MAX_LIST_LENGTH;
  return term.type === 'list' && term.elements.length > MAX_LIST_LENGTH;
}

function isHuge(operator: string, [left, right]: readonly Term[]): boolean {
  if (left?.type !== 'integer' || right?.type !== 'integer') return false;
  if (operator === 'bsl' || operator === 'bsr') return right.value > LARGE || -right.value > LARGE;
  return operator === '*' && BigInt.asIntN(Number(LARGE), left.value) !== left.value;
}

function reasonOf(name: string, [key, map]: readonly Term[]): Term {
  if (ARITHMETIC.has(name)) return atom('badarith');
  if (!key || !map || (name !== 'map_get' && name !== 'is_map_key')) return atom('badarg');
  return map.type === 'map' ? tuple(atom('badkey'), key) : tuple(atom('badmap'), map);
}
