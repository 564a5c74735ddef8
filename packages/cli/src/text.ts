import { jsonEscape } from '@erlint/runner/reporting';

// Control characters but the tab, line separators, and the marks that reorder text around them.
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\0-\x08\n-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** Spells out the characters that a terminal would act on, as Erlang's escapes. */
export function printable(text: string): string {
  return text.search(UNPRINTABLE) < 0 ? text : text.replace(UNPRINTABLE, erlangEscape);
}

function erlangEscape(char: string): string {
  return `\\x{${char.charCodeAt(0).toString(16).toUpperCase()}}`;
}

/** JSON that is safe on a terminal: `JSON.stringify` alone escapes only the first 32 control characters. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value).replace(UNPRINTABLE, jsonEscape);
}

/** Like `printable`, for text that may have several lines. */
export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
