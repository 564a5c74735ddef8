const BARE_ATOM = /^[a-zß-öø-ÿ][\w@À-ÖØ-öø-ÿ]*$/u;

/** Reserved in any release, so that what is written here reads back in all of them. */
// prettier-ignore
const RESERVED_WORDS = new Set([
  'after', 'and', 'andalso', 'band', 'begin', 'bnot', 'bor', 'bsl', 'bsr', 'bxor', 'case', 'catch', 'cond', 'div',
  'else', 'end', 'fun', 'if', 'let', 'maybe', 'not', 'of', 'or', 'orelse', 'receive', 'rem', 'try', 'when', 'xor',
]);

const ESCAPES = new Map([
  ['\b', 'b'],
  ['\t', 't'],
  ['\n', 'n'],
  ['\v', 'v'],
  ['\f', 'f'],
  ['\r', 'r'],
  ['\x1b', 'e'],
  ['\x7f', 'd'],
  ['\\', '\\'],
]);

/** An atom as it is written in source: in quotes where it needs them. */
export function quoteAtom(name: string): string {
  return BARE_ATOM.test(name) && !RESERVED_WORDS.has(name) ? name : quote(name, "'");
}

export function quoteString(text: string): string {
  return quote(text, '"');
}

function quote(text: string, mark: string): string {
  const escaped = text.replace(/[\p{Cc}\\]/gu, escape).replaceAll(mark, `\\${mark}`);
  return mark + escaped + mark;
}

function escape(character: string): string {
  return `\\${ESCAPES.get(character) ?? character.charCodeAt(0).toString(8).padStart(3, '0')}`;
}
