// prettier-ignore
export const enum Code {
  Newline = 10, Space = 32, Quote = 34, Hash = 35, Dollar = 36, Percent = 37, Apostrophe = 39, Period = 46,
  Zero = 48, Nine = 57, Backslash = 92, Underscore = 95, Tilde = 126,
}

/** What a character can start. The first four can also continue a name. */
export const enum Category {
  Lower,
  Upper,
  Digit,
  At,
  Blank,
  Other,
}

const CATEGORIES = Uint8Array.from({ length: 256 }, (_, code) => categorise(code));

function categorise(code: number): Category {
  const within = (first: string, last: string): boolean =>
    code >= first.charCodeAt(0) && code <= last.charCodeAt(0);
  if (within('a', 'z') || within('ß', 'ö') || within('ø', 'ÿ')) return Category.Lower;
  if (within('A', 'Z') || within('_', '_') || within('À', 'Ö') || within('Ø', 'Þ')) return Category.Upper;
  if (within('0', '9')) return Category.Digit;
  if (within('@', '@')) return Category.At;
  return within('\0', ' ') || within('\x80', '\xa0') ? Category.Blank : Category.Other;
}

export function categoryOf(code: number): Category {
  return code < 256 ? (CATEGORIES[code] ?? Category.Other) : Category.Other;
}

export function isBlank(code: number): boolean {
  return categoryOf(code) === Category.Blank;
}

export function isNameCharacter(code: number): boolean {
  return categoryOf(code) <= Category.At;
}

/** The value of a digit in any base up to 36, and 36 for another character. */
export function digitValue(code: number): number {
  if (code >= Code.Zero && code <= Code.Nine) return code - Code.Zero;
  const letter = (code | 0x20) - 0x61;
  return letter >= 0 && letter < 26 ? letter + 10 : 36;
}

/** The two code points that Erlang refuses even in strings and comments. */
export function isNoncharacter(code: number): boolean {
  return code === 0xfffe || code === 0xffff;
}

/** The number of UTF-16 units in a code point. */
export function widthOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}

export function skipWhile(text: string, from: number, test: (code: number) => boolean): number {
  let end = from;
  while (end < text.length && test(text.charCodeAt(end))) end++;
  return end;
}
