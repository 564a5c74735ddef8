import { atom, float, integer, list, string, tuple, type Term } from '@erlint/syntax';
import { ByteReader, DamagedBeam } from './byte-reader.js';

const TAG = {
  float: 70,
  smallInteger: 97,
  integer: 98,
  latin1Atom: 100,
  smallTuple: 104,
  nil: 106,
  string: 107,
  list: 108,
  binary: 109,
  smallBig: 110,
  smallLatin1Atom: 115,
  map: 116,
  atom: 118,
  smallAtom: 119,
};
const MAX_DEPTH = 100;

/** Decodes the external term format as far as options and lists of callbacks need: plain data, with proper lists. */
export function decodeTerm(bytes: Uint8Array): Term | undefined {
  return readTerm(new ByteReader(bytes.subarray(1)), 0);
}

function readTerm(reader: ByteReader, depth: number): Term | undefined {
  if (depth > MAX_DEPTH) throw new DamagedBeam();
  const tag = reader.uint8();
  switch (tag) {
    case TAG.smallInteger:
      return integer(reader.uint8());
    case TAG.integer:
      return integer(reader.uint32() | 0);
    case TAG.smallBig: {
      const [length, sign] = [reader.uint8(), reader.uint8() === 0 ? 1n : -1n];
      return integer(
        sign * reader.bytes(length).reduceRight((value, byte) => value * 256n + BigInt(byte), 0n),
      );
    }
    case TAG.float:
      return float(reader.bytes(8).readDoubleBE());
    case TAG.atom:
    case TAG.latin1Atom:
      return atom(reader.text(reader.uint16(), tag === TAG.atom ? 'utf8' : 'latin1'));
    case TAG.smallAtom:
    case TAG.smallLatin1Atom:
      return atom(reader.text(reader.uint8(), tag === TAG.smallAtom ? 'utf8' : 'latin1'));
    case TAG.string:
      return string(reader.text(reader.uint16(), 'latin1'));
    case TAG.binary: {
      const bytes = reader.bytes(reader.uint32());
      return { type: 'binary', bytes, bitSize: 8 * bytes.length };
    }
    default:
      return readContainer(tag, reader, depth + 1);
  }
}

function readContainer(tag: number, reader: ByteReader, depth: number): Term | undefined {
  switch (tag) {
    case TAG.nil:
      return list([]);
    case TAG.smallTuple: {
      const elements = readTerms(reader, reader.uint8(), depth);
      return elements && tuple(...elements);
    }
    case TAG.list: {
      const elements = readTerms(reader, reader.uint32(), depth);
      return elements && reader.uint8() === TAG.nil ? list(elements) : undefined;
    }
    case TAG.map: {
      const parts = readTerms(reader, 2 * reader.uint32(), depth);
      const entries = parts?.flatMap((key, index) => {
        const value = parts[index + 1];
        return index % 2 === 0 && value ? [[key, value] as const] : [];
      });
      return entries && { type: 'map', entries };
    }
    default:
      return undefined;
  }
}

function readTerms(reader: ByteReader, count: number, depth: number): Term[] | undefined {
  const terms: Term[] = [];
  while (terms.length < count) {
    const term = readTerm(reader, depth);
    if (term === undefined) return undefined;
    terms.push(term);
  }
  return terms;
}
