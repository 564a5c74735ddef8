import { LIMITS } from '../limits.js';
import { LimitFault, placeAt } from '../problems/fault.js';
import { atom } from '../terms/term.js';
import { Code, isBlank, isNoncharacter, skipWhile } from './characters.js';
import { readEscape } from './escapes.js';
import type { Scanner } from './scanner.js';
import type { Quoted } from './strings.js';

interface Line {
  readonly start: number;
  /** With escapes replaced, and without the newline. */
  readonly text: string;
  /** Where the next line starts. Absent when the file ends first. */
  readonly next: number | undefined;
}

const isIndent = (code: number): boolean => code !== Code.Newline && isBlank(code);

/** Reads from just past the opening quotes to a line that starts with as many. */
export function readTripleQuoted(
  scanner: Scanner,
  start: number,
  quotes: number,
  hasEscapes: boolean,
): Quoted {
  const { text } = scanner;
  const delimiter = '"'.repeat(quotes);
  const opening = readLine(scanner, start, hasEscapes);
  const lines: Line[] = [];
  let position = opening.next;
  while (position !== undefined) {
    const close = skipWhile(text, position, isIndent);
    if (text.startsWith(delimiter, close)) {
      const end = close + quotes;
      const blanks = skipWhile(opening.text, 0, isBlank);
      if (blanks < opening.text.length) scanner.fail(atom('white_space'), start + blanks, end);
      return { value: removeIndent(scanner, lines, text.slice(position, close), end), end };
    }
    const line = readLine(scanner, position, hasEscapes);
    // A line takes as much memory as a token.
    if (lines.push(line) > LIMITS.tokens) throw new LimitFault('tokens', placeAt(start));
    position = line.next;
  }
  return { value: [opening, ...lines].map((line) => line.text).join('\n'), end: undefined };
}

function readLine(scanner: Scanner, start: number, hasEscapes: boolean): Line {
  const { text } = scanner;
  const newline = hasEscapes || scanner.hasNoncharacters ? -1 : text.indexOf('\n', start);
  if (newline >= 0) return { start, text: text.slice(start, newline), next: newline + 1 };
  let value = '';
  let plainFrom = start;
  let position = start;
  while (position < text.length) {
    const code = text.charCodeAt(position);
    if (code === Code.Newline)
      return { start, text: value + text.slice(plainFrom, position), next: position + 1 };
    if (isNoncharacter(code)) scanner.illegal('character', position, position + 1);
    if (code !== Code.Backslash || !hasEscapes) {
      position++;
      continue;
    }
    value += text.slice(plainFrom, position);
    // A backslash does not keep a newline from ending the line.
    if (scanner.codeAt(position + 1) === Code.Newline) return { start, text: value, next: position + 2 };
    const escape = readEscape(scanner, position + 1);
    if (escape.code === 'illegal') return scanner.illegal('character', escape.end - 1, escape.end);
    if (escape.code !== 'unfinished') value += String.fromCodePoint(escape.code);
    plainFrom = position = escape.end;
  }
  return { start, text: value + text.slice(plainFrom), next: undefined };
}

function removeIndent(scanner: Scanner, lines: readonly Line[], indent: string, end: number): string {
  const unindented = lines.map(({ start, text }) => {
    if (text.startsWith(indent)) return text.slice(indent.length);
    if (text === '' || text === '\r' || text.startsWith('\n') || text.startsWith('\r\n')) return text;
    let shared = 0;
    while (text[shared] === indent[shared]) shared++;
    return scanner.fail(atom('indentation'), start + shared, end);
  });
  const value = unindented.join('\n');
  return value.endsWith('\r') ? value.slice(0, -1) : value;
}
