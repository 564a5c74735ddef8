import type { Position, Source } from '../source.js';

/** A file's text. Its lines are found when a position is first asked for. */
export class SourceFile implements Source {
  private lineStarts: number[] | undefined;
  /** The offsets of characters that take two UTF-16 units and one column. */
  private wideCharacters: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  position(offset: number): Position {
    const lineStarts = (this.lineStarts ??= findLineStarts(this.text));
    const wide = (this.wideCharacters ??= findWideCharacters(this.text));
    const line = Math.max(countBelow(lineStarts, offset + 1), 1);
    const lineStart = lineStarts[line - 1] ?? 0;
    const surplus = countBelow(wide, offset) - countBelow(wide, lineStart);
    return { line, column: offset - lineStart - surplus + 1 };
  }
}

/** A file as the compiler names and numbers it after a `-file`, or after it has lost count. */
export class RenumberedSource implements Source {
  readonly text: string;
  private readonly origin: Position;

  /** The offset `from` is said to be at `start`. */
  constructor(
    readonly path: string,
    private readonly file: Source,
    from: number,
    private readonly start: Position,
  ) {
    this.text = file.text;
    this.origin = file.position(from);
  }

  position(offset: number): Position {
    const { line, column = 1 } = this.file.position(offset);
    const { origin, start } = this;
    const shift = line === origin.line ? (start.column ?? 1) - (origin.column ?? 1) : 0;
    return { line: line - origin.line + start.line, column: column + shift };
  }
}

export function renamed(source: Source, path: string): Source {
  return { path, text: source.text, position: (offset) => source.position(offset) };
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
  return starts;
}

function findWideCharacters(text: string): number[] {
  return Array.from(text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g), (match) => match.index);
}

export function countBelow(sorted: readonly number[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? limit) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The offset of the newline that ends the line, or else the end of the text. */
export function lineEnd(text: string, offset: number): number {
  const newline = text.indexOf('\n', offset);
  return newline < 0 ? text.length : newline;
}
