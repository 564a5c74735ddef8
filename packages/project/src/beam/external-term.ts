import { atom, integer, list, string, tuple, type Term } from '@erlint/syntax';
import { ByteReader } from './byte-reader.js';

const TAG = {
  smallInteger: 97,
  integer: 98,
  latin1Atom: 100,
  smallTuple: 104,
  nil: 106,
  string: 107,
  list: 108,
  smallLatin1Atom: 115,
  atom: 118,
  smallAtom: 119,
};

/** Decodes the external term format as far as a list of callbacks needs: atoms, integers, tuples and proper lists. */
export function decodeSimpleTerm(bytes: Uint8Array): Term | undefined {
  return readTerm(new ByteReader(bytes.subarray(1)));
}

function readTerm(reader: ByteReader): Term | undefined {
  const tag = reader.uint8();
  switch (tag) {
    case TAG.smallInteger:
      return integer(reader.uint8());
    case TAG.integer:
      return integer(reader.uint32() | 0);
    case TAG.atom:
    case TAG.latin1Atom:
      return atom(reader.text(reader.uint16(), tag === TAG.atom ? 'utf8' : 'latin1'));
    case TAG.smallAtom:
    case TAG.smallLatin1Atom:
      return atom(reader.text(reader.uint8(), tag === TAG.smallAtom ? 'utf8' : 'latin1'));
    case TAG.string:
      return string(reader.text(reader.uint16(), 'latin1'));
    case TAG.nil:
      return list([]);
    case TAG.smallTuple: {
      const elements = readTerms(reader, reader.uint8());
      return elements && tuple(...elements);
    }
    case TAG.list: {
      const elements = readTerms(reader, reader.uint32());
      return elements && reader.uint8() === TAG.nil ? list(elements) : undefined;
    }
    default:
      return undefined;
  }
}

function readTerms(reader: ByteReader, count: number): Term[] | undefined {
  const terms: Term[] = [];
  while (terms.length < count) {
    const term = readTerm(reader);
    if (term === undefined) return undefined;
    terms.push(term);
  }
  return terms;
}
