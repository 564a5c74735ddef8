import { formatName, type Span, type WrittenNode, type WrittenNodeOf } from '@erlint/sdk';
import { flag, limit, optionsOf } from '../shared/schemas.js';
import { forEachMainPart, LIKE_ELVIS } from './measure.js';

export const WHAT_COUNTS = {
  countComments: flag('Whether lines with only a comment count.'),
  countBlankLines: flag('Whether blank lines count.'),
};

export const LENGTH_OPTIONS = optionsOf({
  max: limit('The most lines allowed.', 30),
  ...WHAT_COUNTS,
  likeElvis: LIKE_ELVIS,
});

interface Counting {
  readonly countComments: boolean;
  readonly countBlankLines: boolean;
}

export interface TooLong {
  readonly what: string;
  readonly lines: number;
  readonly max: number;
}

export function tooLong({ what, lines, max }: TooLong): string {
  return `${what} has ${lines} lines, and the limit is ${max}`;
}

export function countLines(text: string, { countComments, countBlankLines }: Counting): number {
  return text.split('\n').filter((line) => {
    const first = line.trimStart()[0];
    return first === undefined ? countBlankLines : first !== '%' || countComments;
  }).length;
}

export function excessOf(
  node: WrittenNode,
  what: () => string,
  options: Counting & { max: number; likeElvis: boolean },
): TooLong | undefined {
  const { source, start, end } = node;
  const { max } = options;
  if (source.position(end).line - source.position(start).line < max) return undefined;
  const lines = countLines(
    source.text.slice(start, options.likeElvis ? lastStartIn(node) + 1 : end),
    options,
  );
  return lines > max ? { what: what(), lines, max } : undefined;
}

/** Elvis stops at the line on which the last expression begins. */
function lastStartIn(node: WrittenNode): number {
  let last = node.at;
  forEachMainPart(node, (part) => (last = Math.max(last, lastStartIn(part))));
  return last;
}

/** Each clause that is too long, with where it is. */
export function longClauses(
  owner: WrittenNodeOf<'function' | 'fun'>,
  options: Parameters<typeof excessOf>[2],
): [TooLong, { related: { target: Span; message: string }[] }][] {
  const name = (): string => (owner.type === 'fun' ? 'this fun' : formatName(owner));
  return owner.clauses.flatMap((clause, index) => {
    const excess = excessOf(clause, () => `clause ${index + 1} of ${name()}`, options);
    return excess
      ? [[excess, { related: index === 0 ? [] : [{ target: clause, message: 'the clause' }] }]]
      : [];
  });
}
