import { compileRegex } from '@erlint/sdk';
import { Mistake, readText, type Reader } from './values.js';

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: 'A-Za-z0-9',
  alpha: 'A-Za-z',
  ascii: '\\x00-\\x7f',
  blank: ' \\t',
  digit: '0-9',
  lower: 'a-z',
  punct: '!-/:-@\\[-`{-~',
  space: '\\s',
  upper: 'A-Z',
  word: '\\w',
  xdigit: '0-9A-Fa-f',
};

const ESCAPES: Readonly<Record<string, string>> = { '\\A': '^', '\\z': '$', '\\Z': '$' };

/** A regular expression of Erlang's `re`, in JavaScript's notation. */
export const readRegex: Reader<string> = (term) => {
  const source = readText(term).replace(
    /\\.|\[:(\w+):\]|\(\?P</g,
    (found, name: string | undefined) =>
      (name === undefined ? ESCAPES[found] : POSIX_CLASSES[name]) ?? (found === '(?P<' ? '(?<' : found),
  );
  try {
    compileRegex(source);
  } catch (error) {
    const reason = error instanceof Error ? error.message.replace(/^.*: /s, '') : '';
    throw new Mistake(term, `cannot read this regular expression: ${reason.toLowerCase()}`);
  }
  return source;
};
