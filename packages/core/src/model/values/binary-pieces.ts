import {
  float,
  formatTerm,
  integer,
  listElements,
  segmentSettings,
  type Expression,
  type Segment,
} from '@erlint/syntax';
import { constant, termIn, type PieceLayout, type Shape, type ShapePiece } from './shape.js';

const BYTE: PieceLayout = { id: 'integer 8 unsigned big', type: 'integer', signed: false, bits: 8, unit: 1 };
const DEFAULT_SIZES: Partial<Record<string, PieceLayout['bits']>> = { integer: 8, float: 64, binary: 'rest' };
/** A longer constant stays one piece. */
const MAX_SPLIT_BITS = 1024;

/** The same text for expressions that are sure to be equal, where they stand in patterns side by side. */
export function idOf(node: Expression, shape: Shape): string {
  if (shape.kind === 'constant') return formatTerm(shape.term);
  return node.type === 'var' ? node.name : `@${node.start}`;
}

/** The pieces of one segment of a pattern. `value` is the shape of what it matches, and `size` of its size. */
export function piecesOf(segment: Segment, value: Shape, size: Shape | undefined): ShapePiece[] {
  const layout = layoutOf(segment, size);
  const term = termIn(value);
  if (term === undefined) return [{ segment, layout, value }];
  const pieces: ShapePiece[] = [];
  for (const each of (term.type === 'string' ? listElements(term) : undefined) ?? [term]) {
    const bytes = each.type === 'integer' && layout !== BYTE ? bytesOf(each.value, layout) : undefined;
    const read = each.type === 'integer' && layout.type === 'float' ? float(Number(each.value)) : each;
    if (bytes === undefined) pieces.push({ segment, layout, value: constant(read) });
    else for (const byte of bytes) pieces.push({ segment, layout: BYTE, value: constant(integer(byte)) });
  }
  return pieces;
}

function layoutOf(segment: Segment, size: Shape | undefined): PieceLayout {
  if (segment.specifiers.length === 0 && !size) return BYTE;
  const { sign = 'unsigned', endianness = 'big', ...given } = segmentSettings(segment) ?? {};
  const type = String(given.type ?? 'integer');
  const unit = Number(given.unit ?? (type === 'binary' || type.startsWith('utf') ? 8 : 1));
  const count = size && termIn(size);
  const bits = size
    ? count?.type === 'integer'
      ? Number(count.value) * unit
      : undefined
    : DEFAULT_SIZES[type];
  const width =
    typeof bits === 'number' ? bits : `${segment.size && size ? idOf(segment.size, size) : '_'}*${unit}`;
  const id = type === 'binary' ? `binary ${width}` : `${type} ${width} ${sign} ${endianness}`;
  return { id, type, signed: sign === 'signed', bits, unit };
}

function bytesOf(value: bigint, { id, type, bits }: PieceLayout): Uint8Array | undefined {
  if (value < 0n || !id.endsWith('unsigned big')) return undefined;
  if (type === 'utf8') {
    const isCharacter = value <= 0x10ffffn && (value < 0xd800n || value > 0xdfffn);
    return isCharacter ? Buffer.from(String.fromCodePoint(Number(value))) : undefined;
  }
  const isWholeBytes = typeof bits === 'number' && bits > 0 && bits % 8 === 0 && bits <= MAX_SPLIT_BITS;
  if (type !== 'integer' || !isWholeBytes || value >> BigInt(bits) !== 0n) return undefined;
  return Buffer.from(value.toString(16).padStart(bits / 4, '0'), 'hex');
}
