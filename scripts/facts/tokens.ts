export type Tokens = readonly string[];

const OPENERS = new Set(['(', '[', '{', '<<']);
const CLOSERS = new Set([')', ']', '}', '>>']);

/** The parts between the separators that stand outside all brackets. */
export function split(tokens: Tokens, separator: string): Tokens[] {
  const parts: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (OPENERS.has(token)) depth++;
    if (CLOSERS.has(token)) depth--;
    if (token === separator && depth === 0) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}

export function inside(tokens: Tokens): Tokens {
  return OPENERS.has(tokens[0] ?? '') ? tokens.slice(1, -1) : tokens;
}

function wouldFuse(left: string, right: string): boolean {
  const areWords = /[\w@'"]$/.test(left) && /^[\w@'"]/.test(right);
  return areWords || (/[-+*/<>=:|.?]$/.test(left) && /^[-+*/<>=:|.?]/.test(right));
}

/** With no more spaces than the scanner needs. */
export function textOf(tokens: Tokens): string {
  return tokens
    .map((token, index) => (wouldFuse(tokens[index - 1] ?? '', token) ? ` ${token}` : token))
    .join('');
}
