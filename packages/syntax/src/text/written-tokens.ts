import { LIMITS } from '../limits.js';
import { Fault, LimitFault } from '../problems/fault.js';
import { syntaxOf } from '../releases.js';
import { isKeyword, Kind } from '../scanner/kinds.js';
import { Scanner } from '../scanner/scanner.js';
import { TokenList } from '../scanner/token-list.js';
import type { Source } from '../source.js';
import type { Comment, Token } from '../written.js';

const TOKEN_KINDS = new Map<Kind, Token['kind']>([
  [Kind.Atom, 'atom'],
  [Kind.Variable, 'var'],
  [Kind.Integer, 'integer'],
  [Kind.Float, 'float'],
  [Kind.Char, 'char'],
  [Kind.String, 'string'],
  [Kind.SigilPrefix, 'sigil'],
  [Kind.Dot, 'dot'],
]);

const kindNames: (Token['kind'] | undefined)[] = [];

function nameOfKind(kind: Kind): Token['kind'] {
  return TOKEN_KINDS.get(kind) ?? (isKeyword(kind) ? 'keyword' : 'symbol');
}

const commentsBySource = new WeakMap<Source, Comment[]>();

/** The comments of any source, such as a header. */
export function commentsOf(source: Source, release?: number): readonly Comment[] {
  const known = commentsBySource.get(source);
  if (known) return known;
  const comments: Comment[] = [];
  const scanner = new Scanner(source.text, syntaxOf(release), new TokenList());
  scanner.onComment = (start, lineEnd) => {
    const end = source.text[lineEnd - 1] === '\r' ? lineEnd - 1 : lineEnd;
    comments.push({ source, start, end, text: source.text.slice(start, end) });
  };
  scanAll(scanner);
  commentsBySource.set(source, comments);
  return comments;
}

/** Scans to the end, and passes over faults, which the parser has reported. */
export function scanAll(scanner: Scanner, onForm?: (tokens: TokenList) => void): void {
  for (let faults = 0; faults <= LIMITS.problems; onForm?.(scanner.tokens)) {
    try {
      if (!scanner.scanForm()) return;
    } catch (error) {
      if (error instanceof LimitFault) return;
      if (!(error instanceof Fault)) throw error;
      faults++;
    }
  }
}

export function collectTokens(
  tokens: TokenList,
  source: Source,
  into: Token[],
  first: number = 0,
  last: number = tokens.length,
): void {
  for (let index = first; index < last; index++) {
    const kind = tokens.kind(index);
    const start = tokens.start(index);
    // A sigil is one token to its author.
    if (kind === Kind.SigilPrefix) index = Math.min(index + 2, last - 1);
    const end = tokens.end(index);
    // A name has been cut from the text already.
    const name = kind === Kind.Variable || kind === Kind.Atom ? tokens.text(index) : '';
    const text = name.length === end - start ? name : source.text.slice(start, end);
    into.push({ source, start, end, text, kind: (kindNames[kind] ??= nameOfKind(kind)) });
  }
}
