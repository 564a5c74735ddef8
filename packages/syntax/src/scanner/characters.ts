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
  /** A symbol that starts no longer one. */
  Punctuation,
  Other,
}

/** By character code. The scanner's inner loops read it directly, since a call is costly until they are compiled. */
export const CATEGORIES = new Uint8Array(256).fill(Category.Other);

for (const [category, ranges] of [
  [Category.Lower, ['az', 'ßö', 'øÿ']],
  [Category.Upper, ['AZ', '__', 'ÀÖ', 'ØÞ']],
  [Category.Digit, ['09']],
  [Category.At, ['@@']],
  [Category.Blank, ['\0 ', '\x80\xa0']],
  [Category.Punctuation, ['()', '[[', ']]', '{{', '}}', ',,', ';;']],
] as const) {
  for (const range of ranges) CATEGORIES.fill(category, range.charCodeAt(0), range.charCodeAt(1) + 1);
}

function categoryOf(code: number): Category {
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
