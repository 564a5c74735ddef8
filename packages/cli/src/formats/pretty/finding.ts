import type { RelatedPlace } from '@erlint/core';
import { formatPlace, type Finding, type SourceLines } from '@erlint/runner/reporting';
import { printable } from '../../text.js';
import { excerpt, plainExcerpt, type Excerpt } from './excerpt.js';
import type { Paint, Palette } from './palette.js';

export interface Canvas {
  readonly palette: Palette;
  readonly columns: number;
  readonly sources: SourceLines;
}

/** A stretch of one line to underline. */
interface Mark {
  readonly file: string;
  readonly line: number | null;
  readonly column: number | null;
  /** Null where the stretch goes on to the end of the line. */
  readonly endColumn: number | null;
  readonly label: string;
  readonly stroke: string;
  readonly paint: Paint;
}

const MIN_ROOM = 20;

/** The message, the source with the places concerned underlined, and the help. */
export function drawFinding(finding: Finding, canvas: Canvas): string {
  const { palette } = canvas;
  const paint = palette[finding.severity];
  const endColumn = finding.endLine === finding.line ? finding.endColumn : null;
  const { file, line, column, related = [] } = finding;
  const main: Mark = { file, line, column, endColumn, label: '', stroke: '^', paint };
  const marks = [main, ...related.map((place) => relatedMark(place, palette))];
  const margin = marks.reduce((widest, mark) => Math.max(widest, String(mark.line ?? 0).length), 0) + 1;
  const message = palette.strong(printable(finding.message));

  const rows = [`${paint(finding.severity)}: ${message} ${palette.faint(`[${printable(finding.rule)}]`)}`];
  for (const ofFile of byFile(marks)) drawFrame(rows, ofFile, margin, canvas);
  const { help, fix } = finding;
  if (help !== undefined) rows.push(drawNote('help', help, margin, palette));
  if (fix) rows.push(drawNote(fix.safe ? 'fix' : 'unsafe fix', fix.title, margin, palette));
  return rows.join('\n');
}

function byFile(marks: readonly Mark[]): (readonly Mark[])[] {
  if (marks.length === 1) return [marks];
  return [...new Set(marks.map(({ file }) => file))].map((file) =>
    marks.filter((mark) => mark.file === file),
  );
}

function relatedMark({ message, ...place }: RelatedPlace, palette: Palette): Mark {
  const endColumn = place.column === null ? null : place.column + 1;
  return { ...place, endColumn, label: message, stroke: '-', paint: palette.note };
}

/** Adds the marks of one file, under the place of the first. */
function drawFrame(rows: string[], marks: readonly Mark[], margin: number, canvas: Canvas): void {
  const { faint } = canvas.palette;
  const gutter = (line: number | string, rule: string): string =>
    faint(`${String(line).padStart(margin)} ${rule}`);
  if (marks[0]) rows.push(`${gutter('', '┌─')} ${printable(formatPlace(marks[0]))}`);
  const room = Math.max(canvas.columns - margin - ' │ '.length, MIN_ROOM);

  let above: { line: number; text: string } | undefined;
  for (const mark of marks.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))) {
    const shown = excerptOf(mark, room, canvas.sources);
    if (mark.line === null || shown === undefined) {
      if (mark.label) rows.push(`${gutter('', '=')} ${printable(`${formatPlace(mark)}: ${mark.label}`)}`);
      continue;
    }
    const { text, indent, length } = shown;
    if (above && mark.line > above.line + 1) rows.push(gutter('', '┆'));
    if (above?.line !== mark.line || above.text !== text)
      rows.push(`${gutter(mark.line, '│')} ${text}`.trimEnd());
    const underline = `${mark.stroke.repeat(length)} ${printable(mark.label)}`.trimEnd();
    rows.push(`${gutter('', '│')} ${' '.repeat(indent)}${mark.paint(underline)}`);
    above = { line: mark.line, text };
  }
}

function excerptOf(mark: Mark, room: number, sources: SourceLines): Excerpt | undefined {
  const line = mark.line === null ? undefined : sources.line(mark.file, mark.line);
  if (mark.line === null || line === undefined) return undefined;
  const [start, end] = rangeOf(mark, line);
  const plain = plainExcerpt(line, start, end, room);
  if (plain) return plain;
  const chars = sources.characters(mark.file, mark.line) ?? [];
  return excerpt(chars, Math.min(start, chars.length), end, room);
}

/** Without a column, the mark is on all that the line says. */
function rangeOf({ column, endColumn }: Mark, line: string): [start: number, end: number] {
  if (column === null) return [Math.max(line.search(/[^\0- ]/), 0), line.length];
  const start = Math.min(column - 1, line.length);
  return [start, endColumn === null ? line.length : Math.max(endColumn - 1, start)];
}

function drawNote(kind: string, text: string, margin: number, palette: Palette): string {
  return `${' '.repeat(margin)} ${palette.faint('=')} ${palette.note(kind)}: ${printable(text)}`;
}
