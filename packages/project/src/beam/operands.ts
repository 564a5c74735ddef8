import { DamagedBeam, type ByteReader } from './byte-reader.js';

const KINDS = ['number', 'integer', 'atom', 'x', 'y', 'label', 'character'] as const;
const EXTENDED = { list: 0x17, literal: 0x47, typedRegister: 0x57 };

export interface Operand {
  readonly kind: (typeof KINDS)[number] | 'list' | 'literal';
  readonly value: number;
  readonly items?: readonly Operand[];
}

/** Reads one operand in the compact encoding of the code chunk. */
export function readOperand(reader: ByteReader): Operand {
  const first = reader.uint8();
  const kind = KINDS[first & 7];
  if (kind !== undefined) return { kind, value: readValue(first, reader) };

  const operand = readOperand(reader);
  switch (first) {
    case EXTENDED.list:
      return {
        kind: 'list',
        value: operand.value,
        items: reader.times(operand.value, () => readOperand(reader)),
      };
    case EXTENDED.literal:
      return { kind: 'literal', value: operand.value };
    case EXTENDED.typedRegister:
      readOperand(reader);
      return operand;
    default:
      throw new DamagedBeam();
  }
}

function readValue(first: number, reader: ByteReader): number {
  if ((first & 0x08) === 0) return first >> 4;
  if ((first & 0x10) === 0) return ((first & 0xe0) << 3) | reader.uint8();
  const length = first >> 5 === 7 ? readOperand(reader).value + 9 : (first >> 5) + 2;
  return reader.bytes(length).reduce((value, byte) => value * 256 + byte, 0);
}

/** The encoding of an index below 32,768. */
export function operandBytes(kind: (typeof KINDS)[number], value: number): number[] {
  const tag = KINDS.indexOf(kind);
  if (value < 16) return [(value << 4) | tag];
  if (value < 0x800) return [((value >> 3) & 0xe0) | 0x08 | tag, value & 0xff];
  return [0x18 | tag, value >> 8, value & 0xff];
}
