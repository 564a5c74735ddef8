import { catchFault, LimitFault } from '../problems/fault.js';
import { NEWEST_RELEASE, syntaxOf } from '../releases.js';
import { isBlank } from '../scanner/characters.js';
import { isMaybeKeyword, Kind } from '../scanner/kinds.js';
import { Scanner } from '../scanner/scanner.js';
import { TokenList } from '../scanner/token-list.js';
import type { Source } from '../source.js';
import { lineEnd } from '../text/source-file.js';
import { collectTokens } from '../text/written-tokens.js';
import type { Comment, Token } from '../written.js';

export interface Lexemes {
  readonly tokens: readonly Token[];
  readonly comments: readonly Comment[];
}

/** An escript's first line. */
const SHEBANG = /^#!.*/;

/**
 * Gives the tokens of each form, and leaves no text out: what the scanner refuses is a stray token.
 * A branch may be for any release, so the newest scanner has the first try, and that of `release` the second.
 */
export function scanForms(
  source: Source,
  release: number | undefined,
  onForm: (tokens: TokenList) => void,
): void {
  const { text } = source;
  const tokens = new TokenList();
  const newest = new Scanner(text, syntaxOf(NEWEST_RELEASE), tokens);
  let own: Scanner | undefined;
  newest.position = SHEBANG.exec(text)?.[0].length ?? 0;
  for (let from = newest.position; from < text.length; from = newest.position) {
    try {
      if (catchFault(() => newest.scanForm())) {
        own ??= new Scanner(text, syntaxOf(release), new TokenList());
        newest.position = scanPastFaults(own, from, tokens);
      }
    } catch (error) {
      if (!(error instanceof LimitFault)) throw error;
      tokens.clear();
      tokens.push(Kind.Stray, '', from, (newest.position = text.length));
    }
    if (tokens.length > 0) onForm(tokens);
  }
}

/** Returns where the form ends. */
function scanPastFaults(scanner: Scanner, from: number, into: TokenList): number {
  const { tokens, text } = scanner;
  into.clear();
  for (let start = from; ; start = scanner.position) {
    scanner.position = start;
    const fault = catchFault(() => scanner.scanForm());
    into.copy(tokens, 0, tokens.length);
    if (!fault) return scanner.position;
    const bad = skipTrivia(text, tokens.length > 0 ? tokens.end(tokens.length - 1) : start);
    scanner.position = Math.min(Math.max(scanner.position, bad + 1), text.length);
    if (bad < scanner.position) into.push(Kind.Stray, '', bad, scanner.position);
  }
}

function skipTrivia(text: string, from: number): number {
  let position = from;
  while (text[position] === '%' || isBlank(text.charCodeAt(position))) {
    position = text[position] === '%' ? lineEnd(text, position) : position + 1;
  }
  return position;
}

/** `isAtom` tells, by its offset, whether a `maybe` or an `else` is no keyword. */
export function lexemesOf(
  source: Source,
  release: number | undefined,
  isAtom: (start: number) => boolean,
): Lexemes {
  const tokens: Token[] = [];
  scanForms(source, release, (form) => {
    makeAtomsOfKeywords(form, isAtom);
    collectTokens(form, source, tokens);
  });
  return { tokens, comments: commentsBetween(tokens, source) };
}

/** Returns the offsets of those that it changed. */
export function makeAtomsOfKeywords(tokens: TokenList, isAtom: (start: number) => boolean): number[] {
  const changed: number[] = [];
  for (let index = 0; index < tokens.length; index++) {
    if (!isMaybeKeyword(tokens.kind(index)) || !isAtom(tokens.start(index))) continue;
    tokens.replace(index, Kind.Atom, tokens.value(index));
    changed.push(tokens.start(index));
  }
  return changed;
}

function commentsBetween(tokens: readonly Token[], source: Source): Comment[] {
  const { text } = source;
  const comments: Comment[] = [];
  let next = 0;
  for (let start = SHEBANG.test(text) ? 0 : text.indexOf('%'); start >= 0;) {
    while ((tokens[next]?.end ?? Infinity) <= start) next++;
    const token = tokens[next];
    const isInToken = token !== undefined && token.start <= start;
    let end = isInToken ? token.end : lineEnd(text, start);
    if (!isInToken) {
      if (text[end - 1] === '\r') end--;
      comments.push({ source, start, end, text: text.slice(start, end) });
    }
    start = text.indexOf('%', end);
  }
  return comments;
}
