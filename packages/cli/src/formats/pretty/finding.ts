import type { RelatedPlace } from '@erlint/core';
import { formatPlace, type Finding, type SourceLines } from '@erlint/runner/reporting';
import { printable } from '../../text.js';
import { excerpt } from './excerpt.js';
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
export function drawFinding(finding: Finding, canvas: Canvas): string[] {
  const { palette } = canvas;
  const paint = palette[finding.severity];
  const endColumn = finding.endLine === finding.line ? finding.endColumn : null;
  const main: Mark = { ...finding, endColumn, label: '', stroke: '^', paint };
  const marks = [main, ...(finding.related ?? []).map((place) => relatedMark(place, palette))];
  const margin = Math.max(...marks.map((mark) => String(mark.line ?? 0).length)) + 1;
  const files = [...new Set(marks.map((mark) => mark.file))];
  const message = palette.strong(printable(finding.message));

  return [
    `${paint(finding.severity)}: ${message} ${palette.faint(`[${printable(finding.rule)}]`)}`,
    ...files.flatMap((file) =>
      drawFrame(
        marks.filter((mark) => mark.file === file),
        margin,
        canvas,
      ),
    ),
    ...drawNote('help', finding.help, margin, palette),
    ...drawNote(finding.fix?.safe ? 'fix' : 'unsafe fix', finding.fix?.title, margin, palette),
  ];
}

function relatedMark({ message, ...place }: RelatedPlace, palette: Palette): Mark {
  const endColumn = place.column === null ? null : place.column + 1;
  return { ...place, endColumn, label: message, stroke: '-', paint: palette.note };
}

/** The marks of one file, under the place of the first. */
function drawFrame(marks: readonly Mark[], margin: number, canvas: Canvas): string[] {
  const { faint } = canvas.palette;
  const gutter = (line: number | string, rule: string): string =>
    faint(`${String(line).padStart(margin)} ${rule}`);
  const rows = marks.slice(0, 1).map((first) => `${gutter('', '┌─')} ${printable(formatPlace(first))}`);

  let above: { line: number; text: string } | undefined;
  for (const mark of marks.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))) {
    const chars = mark.line === null ? undefined : canvas.sources.characters(mark.file, mark.line);
    if (mark.line === null || chars === undefined) {
      if (mark.label) rows.push(`${gutter('', '=')} ${printable(`${formatPlace(mark)}: ${mark.label}`)}`);
      continue;
    }
    const room = Math.max(canvas.columns - margin - ' │ '.length, MIN_ROOM);
    const { text, indent, length } = excerpt(chars, ...rangeOf(mark, chars), room);
    if (above && mark.line > above.line + 1) rows.push(gutter('', '┆'));
    if (above?.line !== mark.line || above.text !== text)
      rows.push(`${gutter(mark.line, '│')} ${text}`.trimEnd());
    const underline = `${mark.stroke.repeat(length)} ${printable(mark.label)}`.trimEnd();
    rows.push(`${gutter('', '│')} ${' '.repeat(indent)}${mark.paint(underline)}`);
    above = { line: mark.line, text };
  }
  return rows;
}

/** Without a column, the mark is on all that the line says. */
function rangeOf({ column, endColumn }: Mark, chars: readonly string[]): [start: number, end: number] {
  if (column === null)
    return [
      Math.max(
        chars.findIndex((char) => char > ' '),
        0,
      ),
      chars.length,
    ];
  const start = Math.min(column - 1, chars.length);
  return [start, endColumn === null ? chars.length : Math.max(endColumn - 1, start)];
}

function drawNote(kind: string, text: string | undefined, margin: number, palette: Palette): string[] {
  if (text === undefined) return [];
  return [`${' '.repeat(margin)} ${palette.faint('=')} ${palette.note(kind)}: ${printable(text)}`];
}
