import { canAfford } from '../evaluation/allowance.js';
import type { Segment } from '../tree/expressions.js';
import { isNumber } from './compare.js';
import { codePoints, isCodePoint } from './lists.js';
import { integer, type Term } from './term.js';

/** The largest binary that is built: 16 MiB. `<<0:(1 bsl 40)>>` has no value for us. */
const MAX_BITS = 2 ** 27;

type BinaryTerm = Extract<Term, { type: 'binary' }>;
type Setting = 'type' | 'unit' | 'sign' | 'endianness';
type Settings = Partial<Record<Setting, string | number>>;

const SPECIFIERS = new Map<string, Settings>([
  ...['integer', 'float', 'binary', 'utf8', 'utf16', 'utf32'].map((type) => [type, { type }] as const),
  ...['big', 'little', 'native'].map((endianness) => [endianness, { endianness }] as const),
  ...['signed', 'unsigned'].map((sign) => [sign, { sign }] as const),
  ['bytes', { type: 'binary', unit: 8 }],
  ['bits', { type: 'binary', unit: 1 }],
  ['bitstring', { type: 'binary', unit: 1 }],
]);

export function binaryOf(bytes: Uint8Array, bitSize: number = bytes.length * 8): BinaryTerm {
  return { type: 'binary', bytes, bitSize };
}

/** The binary that segments build, given a way to learn the values of their parts. */
export function buildBinary(
  segments: readonly Segment[],
  valueOf: (expression: Segment['value']) => Term | undefined,
): Term | undefined {
  const pieces: BinaryTerm[] = [];
  let bitSize = 0;
  for (const segment of segments) {
    const settings = segmentSettings(segment);
    const value = valueOf(segment.value);
    const size = segment.size && valueOf(segment.size);
    if (!settings || !value || (segment.size && !size)) return undefined;
    const values = segment.value.type === 'string' ? codePoints(segment.value.value).map(integer) : [value];
    // An empty string writes nothing, but its size and type must still make sense.
    if (values.length === 0 && !encode(integer(0), size, settings)) return undefined;
    const bits =
      size?.type === 'integer' ? Number(size.value) * Number(settings.unit ?? 1) * values.length : 0;
    if (bits > MAX_BITS || !canAfford(bits, segment)) return undefined;
    for (const each of values) {
      const piece = encode(each, size, settings);
      if (!piece) return undefined;
      bitSize += piece.bitSize;
      if (bitSize > MAX_BITS) return undefined;
      pieces.push(piece);
    }
  }
  return concatenate(pieces, bitSize);
}

/** What the specifiers say. Absent if one is unknown, or two contradict each other. */
export function segmentSettings({ specifiers }: Segment): Settings | undefined {
  let settings: Settings = {};
  for (const { name, value } of specifiers) {
    const isUnit = name === 'unit' && value !== undefined && value >= 1 && value <= 256;
    const named = value === undefined ? SPECIFIERS.get(name) : undefined;
    const added: Settings | undefined = isUnit ? { unit: value } : named;
    if (!added || conflict(settings, added)) return undefined;
    settings = { ...settings, ...added };
  }
  return settings;
}

function conflict(earlier: Settings, later: Settings): boolean {
  return (['type', 'unit', 'sign', 'endianness'] as const).some(
    (key) => key in earlier && key in later && earlier[key] !== later[key],
  );
}

function encode(value: Term, size: Term | undefined, settings: Settings): BinaryTerm | undefined {
  const { type = 'integer', unit, endianness = 'big' } = settings;
  const little = endianness !== 'big';
  if (size && (size.type !== 'integer' || size.value < 0n)) return undefined;
  const bitsPerUnit = Number(unit ?? (type === 'binary' ? 8 : 1));
  const bitSize = size && Number(size.value) * bitsPerUnit;
  if (bitSize !== undefined && bitSize > MAX_BITS) return undefined;

  if (type === 'binary') {
    if (value.type !== 'binary') return undefined;
    if (bitSize === undefined) return value.bitSize % bitsPerUnit === 0 ? value : undefined;
    return bitSize <= value.bitSize ? leadingBits(value.bytes, bitSize) : undefined;
  }
  if (unit !== undefined && !size) return undefined;
  if (type === 'float') {
    return isNumber(value) ? encodeFloat(Number(value.value), bitSize ?? 64, little) : undefined;
  }
  if (value.type !== 'integer') return undefined;
  if (type === 'integer') return encodeInteger(value.value, bitSize ?? 8, little);
  if (size || !isCodePoint(value.value)) return undefined;
  return type === 'utf32'
    ? encodeInteger(value.value, 32, little)
    : encodeCharacter(value.value, type, little);
}

function encodeInteger(value: bigint, bitSize: number, little: boolean): BinaryTerm {
  const length = Math.ceil(bitSize / 8);
  if (length === 0) return binaryOf(new Uint8Array());
  const padding = length * 8 - bitSize;
  const bits = BigInt.asUintN(bitSize, value) << BigInt(little ? 0 : padding);
  const bytes = Buffer.from(bits.toString(16).padStart(length * 2, '0'), 'hex');
  if (little) {
    bytes.reverse();
    bytes[length - 1] = (bytes.at(-1) ?? 0) << padding;
  }
  return binaryOf(bytes, bitSize);
}

function encodeFloat(value: number, bitSize: number, little: boolean): BinaryTerm | undefined {
  if (!Number.isFinite(value) || ![16, 32, 64].includes(bitSize)) return undefined;
  const bytes = Buffer.alloc(bitSize / 8);
  if (bitSize === 64) bytes.writeDoubleBE(value);
  else if (bitSize === 32) bytes.writeFloatBE(value);
  else bytes.writeUInt16BE(halfPrecision(value));
  return binaryOf(little ? bytes.reverse() : bytes);
}

/** The bits of the nearest IEEE 754 binary16 value, ties to even. */
function halfPrecision(value: number): number {
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  const exponent = Math.max(Math.floor(Math.log2(Math.abs(value))), -14);
  const scaled = Math.abs(value) / 2 ** (exponent - 10);
  const significand = scaled % 2 === 0.5 ? Math.floor(scaled) : Math.round(scaled);
  const infinity = 0x7c00;
  return sign | Math.min((exponent + 14) * 1024 + significand, infinity);
}

function encodeCharacter(code: bigint, type: string | number, little: boolean): BinaryTerm {
  const character = String.fromCodePoint(Number(code));
  if (type === 'utf8') return binaryOf(Buffer.from(character));
  const bytes = Buffer.from(character, 'utf16le');
  return binaryOf(little ? bytes : bytes.swap16());
}

function leadingBits(bytes: Uint8Array, bitSize: number): BinaryTerm {
  const kept = Uint8Array.from(bytes.subarray(0, Math.ceil(bitSize / 8)));
  if (bitSize % 8 > 0) kept[kept.length - 1] = (kept.at(-1) ?? 0) & (0xff00 >> (bitSize % 8));
  return binaryOf(kept, bitSize);
}

function concatenate(pieces: readonly BinaryTerm[], bitSize: number): BinaryTerm {
  const bytes = new Uint8Array(Math.ceil(bitSize / 8));
  let written = 0;
  for (const piece of pieces) {
    const shift = written % 8;
    let index = Math.floor(written / 8);
    for (const byte of piece.bytes) {
      bytes[index] = (bytes[index] ?? 0) | (byte >> shift);
      if (++index < bytes.length) bytes[index] = byte << (8 - shift);
    }
    written += piece.bitSize;
  }
  return binaryOf(bytes, bitSize);
}
