import { eastAsianWidth } from 'get-east-asian-width';
import { printable } from '../../text.js';

/** A line of source as it is shown, with the screen columns to underline. */
export interface Excerpt {
  readonly text: string;
  readonly indent: number;
  readonly length: number;
}

/** What one character of source looks like on the screen. */
interface Cell {
  readonly text: string;
  readonly width: number;
}

const TAB_STOP = 8;
const ELLIPSIS: Cell = { text: '…', width: 1 };
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const PLAIN = /^[\t -~]*$/;

/** The same as `excerpt` for the usual line, which is ASCII and fits. Nothing for any other. */
export function plainExcerpt(line: string, start: number, end: number, room: number): Excerpt | undefined {
  if (line.length > room || !PLAIN.test(line)) return undefined;
  const text = withoutTabs(line);
  if (text.length > room) return undefined;
  const indent = withoutTabs(line.slice(0, start)).length;
  return {
    text: text.trimEnd(),
    indent,
    length: Math.max(withoutTabs(line.slice(0, end)).length - indent, 1),
  };
}

function withoutTabs(line: string): string {
  let text = '';
  let from = 0;
  for (let tab = line.indexOf('\t'); tab >= 0; tab = line.indexOf('\t', (from = tab + 1))) {
    text += line.slice(from, tab);
    text += ' '.repeat(TAB_STOP - (text.length % TAB_STOP));
  }
  return text + line.slice(from);
}

/** Shows at most `room` columns of a line, chosen so that the characters from `start` to `end` are in view. */
export function excerpt(chars: readonly string[], start: number, end: number, room: number): Excerpt {
  // A line can have a million characters, and only these have a chance to be seen.
  const [from, to] = [Math.max(start - room, 0), start + room];
  const cells = cellsOf(chars.slice(from, to));
  const before = cells.slice(0, start - from);
  const rest = cells.slice(start - from);

  const roomBefore = Math.max(room - widthOf(rest), Math.floor(room / 3));
  const left = fit(before.reverse(), roomBefore, from > 0).reverse();
  const right = fit(rest, room - widthOf(left), to < chars.length);
  const text = [...left, ...right].map((cell) => cell.text).join('');
  return {
    text: text.trimEnd(),
    indent: widthOf(left),
    length: Math.max(widthOf(right.slice(0, end - start)), 1),
  };
}

function cellsOf(chars: readonly string[]): Cell[] {
  let column = 0;
  return chars.map((char) => {
    const cell = cellOf(char, column);
    column += cell.width;
    return cell;
  });
}

function cellOf(char: string, column: number): Cell {
  const text = char === '\t' ? ' '.repeat(TAB_STOP - (column % TAB_STOP)) : printable(char);
  if (text !== char || char < '\x7f') return { text, width: text.length };
  return { text, width: ZERO_WIDTH.test(char) ? 0 : eastAsianWidth(char.codePointAt(0) ?? 0) };
}

/** The first of the cells, with an ellipsis for any that are left out or were already. */
function fit(cells: Cell[], room: number, isCut: boolean): Cell[] {
  if (!isCut && widthOf(cells) <= room) return cells;
  let used = ELLIPSIS.width;
  return [...cells.filter((cell) => (used += cell.width) <= room), ELLIPSIS];
}

function widthOf(cells: readonly Cell[]): number {
  return cells.reduce((sum, cell) => sum + cell.width, 0);
}
