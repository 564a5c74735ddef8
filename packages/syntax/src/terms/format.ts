import { codePoints, textOf } from './lists.js';
import { quoteAtom, quoteString } from './quote.js';
import type { Term } from './term.js';

/** Which lists read as text, as with `erl +pc`. Erlang's default is `latin1`. */
export type PrintableRange = 'latin1' | 'unicode';

const PRINTABLE: Record<PrintableRange, RegExp> = {
  // eslint-disable-next-line no-control-regex -- Erlang counts these controls as text
  latin1: /^[\x08-\x0d\x1b\x20-\x7e\xa0-\xff]+$/u,
  // eslint-disable-next-line no-control-regex -- as above
  unicode: /^[\x08-\x0d\x1b\x20-\x7e\xa0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]+$/u,
};

/** A term as Erlang source on one line, as `io_lib:format("~0tp", [Term])` writes it. */
export function formatTerm(term: Term, printable: PrintableRange = 'latin1'): string {
  let text = '';
  // No recursion: in the abstract format, a list of a million elements is a million tuples deep.
  const pending: Piece[] = [term];
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    const expansion = typeof piece === 'string' ? piece : expand(piece, printable);
    if (typeof expansion === 'string') text += expansion;
    else for (const part of expansion.reverse()) pending.push(part);
  }
  return text;
}

type Piece = Term | string;

function expand(term: Term, printable: PrintableRange): string | Piece[] {
  switch (term.type) {
    case 'atom':
      return quoteAtom(term.value);
    case 'integer':
      return term.value.toString();
    case 'float':
      return formatFloat(term.value);
    case 'string':
      return formatText(term.value, printable);
    case 'list': {
      const text = textOf(term);
      if (text !== undefined) return formatText(text, printable);
      return ['[', ...withCommas(term.elements), ...(term.tail ? ['|', term.tail] : []), ']'];
    }
    case 'tuple':
      return ['{', ...withCommas(term.elements), '}'];
    case 'map':
      return ['#{', ...term.entries.flatMap(([key, value]) => [',', key, ' => ', value]).slice(1), '}'];
    case 'binary':
      return `<<${formatBits(term.bytes, term.bitSize, printable)}>>`;
    case 'fun':
      return `fun ${quoteAtom(term.module)}:${quoteAtom(term.name)}/${term.arity}`;
  }
}

function withCommas(terms: readonly Term[]): Piece[] {
  const pieces: Piece[] = [];
  for (const term of terms) pieces.push(',', term);
  return pieces.slice(1);
}

function formatText(text: string, printable: PrintableRange): string {
  return PRINTABLE[printable].test(text) ? quoteString(text) : `[${codePoints(text).join(',')}]`;
}

/** The shortest digits that read back as the same float, in the shorter notation. */
function formatFloat(value: number): string {
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const [mantissa = '', exponent = ''] = value.toExponential().split('e');
  const scientific = `${withPoint(mantissa)}e${Number(exponent)}`;
  const plain = withPoint(String(value));
  // From 2^53 on, plain digits would claim more precision than a float has.
  const isPlainExact = Math.abs(value) < 2 ** 53 && !plain.includes('e');
  return isPlainExact && plain.length <= scientific.length ? plain : scientific;
}

function withPoint(digits: string): string {
  return digits.includes('.') ? digits : `${digits}.0`;
}

function formatBits(bytes: Uint8Array, bitSize: number, printable: PrintableRange): string {
  const oddBits = bitSize % 8;
  if (oddBits > 0) {
    const last = (bytes.at(-1) ?? 0) >> (8 - oddBits);
    return [...bytes.subarray(0, -1), `${last}:${oddBits}`].join(',');
  }
  const buffer = Buffer.from(bytes);
  const latin1 = buffer.toString('latin1');
  const utf8 = buffer.toString('utf8');
  if (utf8 !== latin1 && buffer.equals(Buffer.from(utf8))) {
    return PRINTABLE[printable].test(utf8) ? `${quoteString(utf8)}/utf8` : bytes.join(',');
  }
  return PRINTABLE.latin1.test(latin1) ? quoteString(latin1) : bytes.join(',');
}
