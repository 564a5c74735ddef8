import type { Span } from '@erlint/syntax';

const BLANK = /\s/;

/** As written, with the separators, line breaks and comments between them. */
export function textOfNodes(nodes: readonly Span[]): string {
  return nodes
    .map(({ source, start, end }, index) => {
      const previous = nodes[index - 1];
      return (
        (previous ? (separatorBetween(previous, { source, start, end }) ?? ', ') : '') +
        source.text.slice(start, end)
      );
    })
    .join('');
}

/** What parts two neighbours in a list or a body. Nothing, if more lies between them. */
export function separatorBetween(left: Span, right: Span): string | undefined {
  const gap = right.source.text.slice(left.end, right.start);
  const areNeighbours = /^[\s()]*[,;][\s()]*$/.test(gap.replaceAll(/%.*/g, ''));
  // Parentheses around an item lie outside its node, and a list has no need of them.
  return areNeighbours ? gap.replaceAll(/(%.*)|[()]/g, '$1') : undefined;
}

/**
 * Gives a template's text between two holes the line breaks that the source had there. They carry over where
 * both have the same mark beside the hole, so a call that was spread over several lines stays so.
 */
export function withBreaks(between: string, left: Span | undefined, right: Span | undefined): string {
  const separator = left && right && separatorBetween(left, right);
  if (separator?.includes('\n') && separator.replaceAll(/%.*|\s/g, '') === between.trim()) return separator;
  let text = between;
  if (right) {
    const { blank, mark } = blankAt(right.source.text, right.start, -1);
    if (blank.includes('\n') && text.trimEnd().endsWith(mark)) text = text.trimEnd() + blank;
  }
  if (left) {
    const { blank, mark } = blankAt(left.source.text, left.end, 1);
    if (blank.includes('\n') && text.trimStart().startsWith(mark)) text = blank + text.trimStart();
  }
  return text;
}

/** The white space on one side of an offset, and the character beyond it. */
function blankAt(text: string, offset: number, step: 1 | -1): { blank: string; mark: string } {
  const ahead = step === 1 ? 0 : -1;
  let far = offset;
  while (BLANK.test(text.charAt(far + ahead))) far += step;
  return {
    blank: text.slice(Math.min(offset, far), Math.max(offset, far)),
    mark: text.charAt(far + ahead) || '\n',
  };
}
