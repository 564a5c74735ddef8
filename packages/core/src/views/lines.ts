import type { Comment, Source } from '@erlint/syntax';
import type { Line } from '../rule/views.js';

/** A line end at the end of the file begins no further line. */
export function linesOf(source: Source): Line[] {
  const lines: Line[] = [];
  for (let start = 0; start < source.text.length;) {
    const newline = source.text.indexOf('\n', start);
    const next = newline < 0 ? source.text.length : newline;
    const end = next > start && source.text[next - 1] === '\r' ? next - 1 : next;
    lines.push({ source, start, end, number: lines.length + 1, text: source.text.slice(start, end) });
    start = next + 1;
  }
  return lines;
}

/** In a file that is no Erlang, only the comments that speak to erlint can be told. */
export function directivesInText(source: Source): Comment[] {
  return [...source.text.matchAll(/(?:%%?|##?|\/\/)[ \t]*erlint-.*/g)].map(({ 0: text, index: start }) => ({
    source,
    start,
    end: start + text.length,
    text,
  }));
}
