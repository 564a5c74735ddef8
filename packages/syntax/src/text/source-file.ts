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

/** A file as it is named and numbered after a `-file` attribute. */
export class RenumberedSource implements Source {
  readonly text: string;
  private readonly origin: Position;

  /** The offset `from` is the first column of line `line`. */
  constructor(
    readonly path: string,
    private readonly file: Source,
    from: number,
    private readonly line: number,
  ) {
    this.text = file.text;
    this.origin = file.position(from);
  }

  position(offset: number): Position {
    const { line, column = 1 } = this.file.position(offset);
    const indent = line === this.origin.line ? (this.origin.column ?? 1) - 1 : 0;
    return { line: line - this.origin.line + this.line, column: column - indent };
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

function countBelow(sorted: readonly number[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? limit) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
