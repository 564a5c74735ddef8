import { tagged } from '../problems/fault.js';
import { atom, integer, string, type Term } from '../terms/term.js';
import { Code, isNameCharacter, isNoncharacter, skipWhile, widthOf } from './characters.js';
import { readEscape } from './escapes.js';
import { Kind } from './kinds.js';
import { intern } from './names.js';
import { MAX_NAME_LENGTH, type Scanner } from './scanner.js';
import { readTripleQuoted } from './triple-quoted.js';

/** What stood between two delimiters. Without an `end`, the file ended first. */
export interface Quoted {
  readonly value: string;
  readonly end: number | undefined;
}

// prettier-ignore
const CLOSING_DELIMITERS = new Map([
  ['(', ')'], ['[', ']'], ['{', '}'], ['<', '>'], ['/', '/'], ['|', '|'], ['#', '#'], ['`', '`'], ["'", "'"], ['"', '"'],
]);

/** How much of an unterminated string its descriptor shows. */
const HEAD_LENGTH = 16;

/** The compiler reads a file in pieces of this size. */
const CHUNK_BYTES = 128;

export function scanChar(scanner: Scanner, start: number): number {
  const first = scanner.text.codePointAt(start + 1);
  const { code, end } =
    first === Code.Backslash
      ? readEscape(scanner, start + 2)
      : { code: first ?? ('unfinished' as const), end: start + 1 + widthOf(first ?? 0) };
  if (code === 'unfinished') {
    const descriptor = scanner.syntax.unterminatedDescriptors
      ? tagged('unterminated', atom('char'))
      : atom('char');
    return scanner.fail(descriptor, start, scanner.text.length);
  }
  if (code === 'illegal') return scanner.illegal('character', start, end);
  if (isNoncharacter(code)) {
    scanner.countsFrom = start + 1;
    scanner.illegal('character', start, endOfChunk(scanner.text, end));
  }
  scanner.tokens.push(Kind.Char, code, start, end);
  return end;
}

export function scanQuotedAtom(scanner: Scanner, start: number): number {
  const { value, end } = readQuoted(scanner, start + 1, Code.Apostrophe, true);
  if (end === undefined) return unterminated(scanner, atom('atom'), start, 1, value);
  if (value.length > MAX_NAME_LENGTH && Array.from(value).length > MAX_NAME_LENGTH) {
    scanner.illegal('atom', start, end);
  }
  scanner.tokens.push(Kind.Atom, intern(value), start, end);
  return end;
}

export function scanString(scanner: Scanner, start: number): number {
  return refuseTouchingString(scanner, scanDelimited(scanner, start, undefined));
}

/** A sigil is three tokens: its name, its string and a suffix that is mostly empty. */
export function scanSigil(scanner: Scanner, start: number): number {
  const { text, tokens } = scanner;
  const open = skipWhile(text, start + 1, isNameCharacter);
  if (open - start - 1 > MAX_NAME_LENGTH) scanner.illegal('sigil_prefix', start, open);
  const name = text.slice(start + 1, open);
  tokens.push(Kind.SigilPrefix, name, start, open);
  const close = scanDelimited(scanner, open, name);
  const end = skipWhile(text, close, isNameCharacter);
  if (end - close > MAX_NAME_LENGTH) scanner.illegal('sigil_suffix', close, end);
  tokens.push(Kind.SigilSuffix, text.slice(close, end), close, end);
  return end === close ? refuseTouchingString(scanner, end) : end;
}

/** The compiler drops the rest of what it had read ahead. This takes the text before to be ASCII. */
function endOfChunk(text: string, offset: number): number {
  const surplus = Buffer.byteLength('\uffff') - 1;
  return Math.min(Math.ceil((offset + surplus) / CHUNK_BYTES) * CHUNK_BYTES - surplus, text.length);
}

function scanDelimited(scanner: Scanner, start: number, sigil: string | undefined): number {
  const isTriple = scanner.syntax.tripleQuotedStrings && scanner.text.startsWith('"""', start);
  return isTriple ? scanTripleQuoted(scanner, start, sigil) : scanSingleQuoted(scanner, start, sigil);
}

function scanSingleQuoted(scanner: Scanner, start: number, sigil: string | undefined): number {
  const close = CLOSING_DELIMITERS.get(scanner.text.charAt(start)) ?? scanner.illegal('string', start, start);
  const hasEscapes = !sigil || sigil === 'b' || sigil === 's';
  const { value, end } = readQuoted(scanner, start + 1, close.charCodeAt(0), hasEscapes);
  if (end === undefined) {
    const delimiters = [scanner.codeAt(start), close.charCodeAt(0)].map(integer);
    const what = sigil === undefined ? atom('string') : tagged('sigil', atom(sigil), ...delimiters);
    return unterminated(scanner, what, start, 1, value);
  }
  scanner.tokens.push(Kind.String, value, start, end);
  return end;
}

function scanTripleQuoted(scanner: Scanner, start: number, sigil: string | undefined): number {
  const quotes = skipWhile(scanner.text, start, (code) => code === Code.Quote) - start;
  const { value, end } = readTripleQuoted(scanner, start + quotes, quotes, sigil === 'b' || sigil === 's');
  if (end === undefined) {
    const what =
      sigil === undefined ? tagged('string', integer(quotes)) : tagged('sigil', atom(sigil), integer(quotes));
    return unterminated(scanner, what, start, quotes, value);
  }
  scanner.tokens.push(Kind.String, value, start, end);
  return end;
}

function readQuoted(scanner: Scanner, start: number, close: number, hasEscapes: boolean): Quoted {
  const { text } = scanner;
  let value = '';
  let plainFrom = start;
  let position = start;
  while (position < text.length) {
    const code = text.charCodeAt(position);
    if (code === close) return { value: value + text.slice(plainFrom, position), end: position + 1 };
    if (isNoncharacter(code)) scanner.illegal('character', position, position + 1);
    if (code !== Code.Backslash || !hasEscapes) {
      position++;
      continue;
    }
    const escape = readEscape(scanner, position + 1);
    if (escape.code === 'unfinished') break;
    if (escape.code === 'illegal') return scanner.illegal('character', position, escape.end);
    value += text.slice(plainFrom, position) + String.fromCodePoint(escape.code);
    plainFrom = position = escape.end;
  }
  return { value: value + text.slice(plainFrom, position), end: undefined };
}

function refuseTouchingString(scanner: Scanner, end: number): number {
  if (scanner.syntax.tripleQuotedStrings && scanner.codeAt(end) === Code.Quote) {
    scanner.fail(atom('string_concat'), end, end);
  }
  return end;
}

function unterminated(scanner: Scanner, what: Term, start: number, quotes: number, value: string): never {
  const head = string(
    Array.from(value.slice(0, 2 * HEAD_LENGTH))
      .slice(0, HEAD_LENGTH)
      .join(''),
  );
  const end = scanner.text.length;
  if (scanner.syntax.unterminatedDescriptors)
    scanner.fail(tagged('unterminated', what, head), start + quotes, end);
  return scanner.fail(tagged('string', integer(scanner.codeAt(start)), head), start, end);
}
