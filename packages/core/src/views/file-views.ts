import type { Release } from '@erlint/otp';
import { parseTermFile, parseWritten, type Source, type TermFile, type WrittenFile } from '@erlint/syntax';
import type { Line } from '../rule/views.js';
import { linesOf } from './lines.js';
import { WrittenCalls } from './written-calls.js';

/** The views of one file. Each is made when a rule first asks for it. */
export class FileViews {
  #written: WrittenFile | undefined;
  #calls: WrittenCalls | undefined;
  #terms: TermFile | undefined;
  #lines: Line[] | undefined;

  constructor(
    readonly source: Source,
    private readonly release: Release,
  ) {}

  get written(): WrittenFile {
    return (this.#written ??= parseWritten(this.source, this.release.number));
  }

  get calls(): WrittenCalls {
    return (this.#calls ??= new WrittenCalls(this.written, this.release));
  }

  get terms(): TermFile {
    return (this.#terms ??= parseTermFile(this.source, this.release.number));
  }

  get lines(): readonly Line[] {
    return (this.#lines ??= linesOf(this.source));
  }
}
