import type { Token } from '@erlint/syntax';

/** The text of the token at some distance from the current one. */
export type Near = (distance: number) => string;

/** Calls `visit` for each token with what is open around it, innermost last: a bracket, a keyword, `map` or `record`. */
export function forEachToken(
  tokens: readonly Token[],
  visit: (token: Token, enclosing: readonly string[], near: Near) => void,
): void {
  const enclosing: string[] = [];
  for (const [index, token] of tokens.entries()) {
    const near: Near = (distance) => tokens[index + distance]?.text ?? '';
    if ([')', ']', '}', '>>', 'end'].includes(token.text)) enclosing.pop();
    visit(token, enclosing, near);
    const opened = opens(token, near);
    if (opened !== undefined) enclosing.push(opened);
  }
}

function opens({ kind, text }: Token, near: Near): string | undefined {
  if (text === '{' && near(-1) === '#') return 'map';
  if (text === '{' && near(-1) !== '{') {
    const isRecord = near(-1) === '#_' || near(-2) === '#' || (near(-2) === ':' && near(-4) === '#');
    return isRecord ? 'record' : text;
  }
  if (text === 'fun') return near(2) === '/' || near(2) === ':' ? undefined : text;
  const isBlock = kind === 'keyword' && ['begin', 'case', 'if', 'maybe', 'receive', 'try'].includes(text);
  return isBlock || ['(', '[', '{', '<<'].includes(text) ? text : undefined;
}
