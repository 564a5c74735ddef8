import { disk } from '@erlint/project';
import type { Finding } from '@erlint/runner';
import { decodeSource } from '@erlint/syntax';
import type { Position, Range } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';

const BYTE_ORDER_MARK = '\uFEFF';

/**
 * One state of a file's text, which turns erlint's places into the protocol's.
 * The compiler counts code points and ends lines at LF; the protocol counts UTF-16 units and ends them at CR too.
 */
export class FileText {
  /** As erlint reads it: without a byte-order mark. */
  readonly text: string;
  readonly #document: TextDocument;
  readonly #markLength: number;
  #lineStarts: number[] | undefined;

  constructor(editorText: string) {
    this.#markLength = editorText.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    this.text = editorText.slice(this.#markLength);
    this.#document = TextDocument.create('', '', 0, editorText);
  }

  static ofSaved(path: string): FileText | undefined {
    const content = disk.read(path);
    return content && new FileText(decodeSource(content).text);
  }

  /** A finding without a column covers its line, and one without a line stands at the top. */
  rangeOf({ line, column, endLine, endColumn }: Pick<Finding, 'line' | 'column'> & Partial<Finding>): Range {
    if (line === null || line < 1) return this.rangeBetween(0, 0);
    if (column === null) return this.rangeBetween(this.lineStart(line), this.lineEnd(line));
    const start = this.#offsetAt(line, column);
    return this.rangeBetween(start, Math.max(start, this.#offsetAt(endLine ?? line, endColumn ?? column)));
  }

  rangeBetween(start: number, end: number): Range {
    return { start: this.#positionAt(start), end: this.#positionAt(end) };
  }

  lineStart(line: number): number {
    this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1)];
    return this.#lineStarts[line - 1] ?? this.text.length;
  }

  /** Before its LF or CRLF. */
  lineEnd(line: number): number {
    const end = this.text.indexOf('\n', this.lineStart(line));
    if (end === -1) return this.text.length;
    return this.text[end - 1] === '\r' ? end - 1 : end;
  }

  #offsetAt(line: number, column: number): number {
    const end = this.lineEnd(line);
    let offset = this.lineStart(line);
    for (let at = 1; at < column && offset < end; at++)
      offset += (this.text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    return offset;
  }

  #positionAt(offset: number): Position {
    return this.#document.positionAt(offset + this.#markLength);
  }
}

/** Ranges that only meet count too: a cursor at the end of a name is on it. */
export function touches(a: Range, b: Range): boolean {
  return !isBefore(a.end, b.start) && !isBefore(b.end, a.start);
}

function isBefore(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.character < b.character);
}
