import { isName, Kind } from '../scanner/kinds.js';
import { TokenList } from '../scanner/token-list.js';
import type { Variable } from '../tree/expressions.js';

/** The tokens of a `-define` that are its body. */
export interface MacroBody {
  readonly first: number;
  readonly end: number;
  readonly parameters: readonly Variable[] | undefined;
}

/** Tokens in which each `?NAME`, `??Name` and macro parameter is one atom, so that it fits wherever a name does. */
export interface Folded {
  readonly tokens: TokenList;
  /** The indexes of those atoms, in order. Each has the text that it was made of, less any blanks. */
  readonly standIns: ReadonlySet<number>;
  /** For each token, the index of the first that it was made of. Absent when nothing was folded. */
  readonly origins: readonly number[] | undefined;
}

const NO_STAND_INS: ReadonlySet<number> = new Set();

/** A body gets a full stop of no width, as the end of a fragment. */
export function fold(written: TokenList, body: MacroBody | undefined): Folded {
  const { first = 0, end = written.length, parameters = [] } = body ?? {};
  if (!body && written.find(Kind.Question, 0, end) === end) {
    return { tokens: written, standIns: NO_STAND_INS, origins: undefined };
  }
  const names = new Set(parameters.map(({ name }) => name));
  const [tokens, standIns] = [new TokenList(), new Set<number>()];
  const origins: number[] = [];
  for (let index = first; index < end; index++) {
    const marks = countMarks(written, index);
    origins.push(index);
    if (marks > 0 || (written.kind(index) === Kind.Variable && names.has(written.text(index)))) {
      const start = written.start(index);
      index += marks;
      standIns.add(tokens.length);
      tokens.push(Kind.Atom, '?'.repeat(marks) + written.text(index), start, written.end(index));
    } else {
      tokens.copy(written, index, index + 1);
    }
  }
  origins.push(end);
  if (body) tokens.push(Kind.Dot, undefined, written.end(end - 1), written.end(end - 1));
  return { tokens, standIns, origins };
}

/** How many question marks stand before a name here. */
function countMarks(tokens: TokenList, index: number): number {
  if (tokens.kind(index) !== Kind.Question) return 0;
  if (isName(tokens.kind(index + 1))) return 1;
  return tokens.kind(index + 1) === Kind.Question && tokens.kind(index + 2) === Kind.Variable ? 2 : 0;
}
