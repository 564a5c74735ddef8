import type { FileContent, FoundFile } from '../options.js';
import type { Source } from '../source.js';
import type { Form } from '../tree/forms.js';
import type { LogEntry } from '../text/written-text.js';
import type { MacroJournal } from './macros.js';

/** A question for the host. With neither `folders` nor `application`, it is about the module's include path. */
export interface Query {
  readonly name: string;
  readonly folders?: readonly string[];
  readonly application?: string;
}

export interface Lookup {
  readonly query: Query;
  readonly found: FoundFile | undefined;
}

/** One reading of a header and of those that it includes: what it depended on, and what came of it. */
export interface Reading {
  /** All that matters besides macros and other files. */
  readonly context: string;
  readonly macros: MacroJournal;
  readonly lookups: readonly Lookup[];
  readonly source: Source;
  readonly forms: readonly Form[];
  readonly log: readonly LogEntry[];
  readonly inPrefix: boolean;
  readonly tokens: number;
  readonly includes: number;
}

interface Entry {
  readonly content: FileContent;
  readings: readonly Reading[];
}

/** A header that depends on `?MODULE` has a new reading for each module. */
const MAX_READINGS_PER_HEADER = 8;
/** Some tens of megabytes of trees. */
const MAX_TOKENS = 600_000;
/** What even an empty reading weighs. */
const MIN_TOKENS = 100;

/** Keeps the work done on headers for the next module that includes them. It notices changed files itself. */
export class HeaderCache {
  /** The least recently used first. */
  private readonly entries = new Map<string, Entry>();
  private tokens = 0;

  /** @internal */
  readingsOf({ path, content }: FoundFile): readonly Reading[] {
    const entry = this.entries.get(path);
    if (!entry || !sameContent(entry.content, content)) return [];
    this.entries.delete(path);
    this.entries.set(path, entry);
    return entry.readings;
  }

  /** @internal */
  add(file: FoundFile, reading: Reading): void {
    const readings = [reading, ...this.readingsOf(file).slice(0, MAX_READINGS_PER_HEADER - 1)];
    this.remove(file.path);
    this.entries.set(file.path, { content: file.content, readings });
    this.tokens += weigh(readings);
    for (const path of this.entries.keys()) {
      if (this.tokens <= MAX_TOKENS) break;
      this.remove(path);
    }
  }

  private remove(path: string): void {
    this.tokens -= weigh(this.entries.get(path)?.readings ?? []);
    this.entries.delete(path);
  }
}

export function sameFile(left: FoundFile | undefined, right: FoundFile | undefined): boolean {
  if (!left || !right) return left === right;
  return left.path === right.path && sameContent(left.content, right.content);
}

function sameContent(left: FileContent, right: FileContent): boolean {
  if (left === right) return true;
  return typeof left !== 'string' && typeof right !== 'string' && Buffer.compare(left, right) === 0;
}

function weigh(readings: readonly Reading[]): number {
  return readings.reduce((total, { tokens }) => total + tokens + MIN_TOKENS, 0);
}
