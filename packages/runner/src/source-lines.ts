import { disk, type FileSystem } from '@erlint/project';
import { decodeSource, LIMITS } from '@erlint/syntax';
import { resolve } from 'node:path';
import type { Finding } from './findings.js';

/** A report goes through its files in turn, so a few are enough to keep. */
const FILES_KEPT = 16;
const LONGEST_CODE = 200;

/** The lines of the files that findings point into. */
export class SourceLines {
  private readonly lines = new Map<string, readonly string[] | undefined>();
  private last: { readonly text: string; readonly characters: readonly string[] } | undefined;

  constructor(
    private readonly cwd: string,
    private readonly files: FileSystem = disk,
  ) {}

  /** Without its line end. Absent if there is no such file or line. */
  line(file: string, line: number): string | undefined {
    if (!this.lines.has(file)) {
      if (this.lines.size === FILES_KEPT) this.lines.clear();
      const content = this.files.read(resolve(this.cwd, file));
      const isWhole = content !== undefined && content.length <= LIMITS.fileBytes;
      this.lines.set(file, isWhole ? decodeSource(content).text.split(/\r?\n/) : undefined);
    }
    return this.lines.get(file)?.[line - 1];
  }

  /** The line's code points, which is what columns count. */
  characters(file: string, line: number): readonly string[] | undefined {
    const text = this.line(file, line);
    if (text === undefined) return undefined;
    if (this.last?.text !== text) this.last = { text, characters: Array.from(text) };
    return this.last.characters;
  }
}

/** What a finding is about, in words that stay the same when lines move or are indented anew. */
export function codeOf({ file, line, message }: Finding, sources: SourceLines): string {
  return codeOnLine(line === null ? undefined : sources.line(file, line)) ?? message;
}

/** Nothing for a blank line. */
export function codeOnLine(text: string | undefined): string | undefined {
  return text?.trim().slice(0, LONGEST_CODE).replace(/\s+/g, ' ').trimEnd() || undefined;
}
