import type { ProposedFix, Token } from '@erlint/sdk';
import { removing } from './text.js';

export interface Gap {
  readonly side: 'before' | 'after';
  readonly token: string;
}

/** Nothing can run into these. */
const DELIMITERS = new Set(['(', ')', '[', ']', '{', '}', ',', ';']);

/** Punctuation or an operator, as against a name or a literal. */
export function isSign({ kind }: Token): boolean {
  return kind === 'symbol' || kind === 'keyword' || kind === 'dot';
}

/** Joins two tokens, unless a comment lies between them or they would read as other tokens. */
export function closingGap(left: Token | undefined, right: Token | undefined): ProposedFix | undefined {
  if (!left || !right || left.kind === 'dot') return undefined;
  const gap = { source: left.source, start: left.end, end: right.start };
  if (!/^[ \t]+$/.test(gap.source.text.slice(gap.start, gap.end))) return undefined;
  const isWord = (token: Token): boolean => token.kind === 'keyword' || !isSign(token);
  const extendsNumber =
    left.kind === 'integer' && (right.text === '#' || right.text === '.') && right.kind !== 'dot';
  const staysApart =
    DELIMITERS.has(left.text) ||
    DELIMITERS.has(right.text) ||
    (isWord(left) !== isWord(right) && !extendsNumber);
  return staysApart ? removing('Remove the space', gap) : undefined;
}
