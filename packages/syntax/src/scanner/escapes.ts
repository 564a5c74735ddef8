import { digitValue, isNoncharacter, skipWhile, widthOf } from './characters.js';
import type { Scanner } from './scanner.js';

export interface Escape {
  readonly code: number | 'illegal' | 'unfinished';
  readonly end: number;
}

// prettier-ignore
const NAMED = new Map([
  ['b', 8], ['t', 9], ['n', 10], ['v', 11], ['f', 12], ['r', 13], ['e', 27], ['s', 32], ['d', 127],
]);

const isHexDigit = (code: number): boolean => digitValue(code) < 16;

/** Reads what follows a backslash. */
export function readEscape(scanner: Scanner, start: number): Escape {
  const { text } = scanner;
  const code = text.codePointAt(start);
  if (code === undefined) return { code: 'unfinished', end: start };
  const character = text.charAt(start);
  if (digitValue(code) < 8) return readOctal(scanner, start);
  if (character === 'x')
    return text[start + 1] === '{' ? readBracedHex(text, start + 2) : readHex(scanner, start + 1);
  if (character === '^') return readControl(scanner, start + 1);
  return {
    code: isNoncharacter(code) ? 'illegal' : (NAMED.get(character) ?? code),
    end: start + widthOf(code),
  };
}

function readOctal(scanner: Scanner, start: number): Escape {
  let end = start + 1;
  while (end < start + 3 && digitValue(scanner.codeAt(end)) < 8) end++;
  return { code: Number.parseInt(scanner.text.slice(start, end), 8), end };
}

function readHex(scanner: Scanner, start: number): Escape {
  if (start === scanner.text.length) return { code: 'unfinished', end: start };
  if (!isHexDigit(scanner.codeAt(start)) || !isHexDigit(scanner.codeAt(start + 1))) {
    return { code: 'illegal', end: start };
  }
  return { code: Number.parseInt(scanner.text.slice(start, start + 2), 16), end: start + 2 };
}

function readBracedHex(text: string, start: number): Escape {
  const close = skipWhile(text, start, isHexDigit);
  if (text[close] !== '}') return { code: close === text.length ? 'unfinished' : 'illegal', end: close };
  const code = Number.parseInt(text.slice(start, close), 16);
  const isValid = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) && !isNoncharacter(code);
  return { code: isValid ? code : 'illegal', end: close + 1 };
}

function readControl({ text, syntax }: Scanner, start: number): Escape {
  const code = text.codePointAt(start);
  if (code === undefined) return { code: 'unfinished', end: start };
  if (syntax.strictCaretEscapes) {
    if (text[start] === '?') return { code: 127, end: start + 1 };
    if (!/[@-_a-z]/.test(text.charAt(start))) return { code: 'illegal', end: start };
  }
  return { code: code & 31, end: start + widthOf(code) };
}
