import type { ProposedFix } from '@erlint/core';
import type { Span } from '@erlint/syntax';

type Edits = ProposedFix['edits'];

/** Space, comments, and one comma. */
const SEPARATOR = /^((?:\s|%.*\n)*),(?:\s|%.*\n)*$/;

/** The edits that take an entry and its comma out of a list, and keep all comments. None if a macro is in the way. */
export function removeEntry(entry: Span, entries: readonly Span[]): Edits {
  const index = entries.indexOf(entry);
  const [previous, next] = [entries[index - 1], entries[index + 1]];
  const { source, start, end } = entry;
  const gap = next ? { from: end, to: next.start } : previous && { from: previous.end, to: start };
  if (!gap) return [deletion(entry, start, end)];

  const between = source.text.slice(gap.from, gap.to);
  const beforeComma = SEPARATOR.exec(between)?.[1];
  if (beforeComma === undefined) return [];
  if (!between.includes('%')) return [deletion(entry, Math.min(start, gap.from), Math.max(end, gap.to))];
  const comma = gap.from + beforeComma.length;
  if (comma === end) return removeText({ source, start, end: end + 1 });
  return [deletion(entry, comma, comma + 1), deletion(entry, start, end)];
}

/** The edits that take text out, and with it the line or the space that it would leave empty. */
export function removeText(span: Span): Edits {
  const { source, start, end } = span;
  const lineStart = source.text.lastIndexOf('\n', start - 1) + 1;
  const [rest = '', lineEnd] = /^[ \t]*(\r?\n|$)?/.exec(source.text.slice(end)) ?? [];
  if (lineEnd === undefined) return [deletion(span, start, end + rest.length)];
  const before = source.text.slice(lineStart, start).trimEnd();
  const to = end + rest.length - (before === '' ? 0 : lineEnd.length);
  return [deletion(span, lineStart + before.length, to)];
}

function deletion({ source }: Span, start: number, end: number): Edits[number] {
  return { target: { source, start, end }, text: '' };
}
