import type { LintResult, ModuleSummary } from '@erlint/core';
import type { Input } from '@erlint/project';
import type { Sighting } from '../cache/sightings.js';
import type { Finding } from '../findings.js';
import type { FileFix } from '../fixes/fix-file.js';
import type { Timings } from '../timings.js';
import type { LinterSetup } from './setup.js';

/** Asks for less than a file's whole result. */
export interface Order {
  /** Only gather the file's facts, for rules that judge other files. */
  readonly gather?: GatherOrder | undefined;
  /** To work out one fix can add a fifth to a module's time, and an editor needs none until its user asks. */
  readonly withoutFixes?: boolean | undefined;
}

export interface Task extends Order {
  readonly path: string;
  /** Also work out what fixing the file would make of it. */
  readonly fix?: FixOrder;
}

export interface GatherOrder {
  readonly rules: readonly string[];
  /** A file whose configuration has these rules on. */
  readonly like: string;
}

export interface FixOrder {
  readonly unsafe: boolean;
  /** The text that `findings` are about, by its stamp. */
  readonly stamp: string | undefined;
  /** With those of rules across modules, which one file alone cannot give. */
  readonly findings: readonly Finding[];
}

/** The code of a module's own file that only its test build compiles. */
export interface TestOnlyCode {
  readonly lines: readonly (readonly [first: number, last: number])[];
  /** Of the whole of that build. */
  readonly facts: LintResult['facts'];
}

/** What came of a task. It is plain data, so that it can cross threads and be cached. */
export interface FileResult extends Partial<Omit<LintResult, 'diagnostics' | 'failures' | 'summary'>> {
  readonly path: string;
  /** Names the part, when this is not a file's whole result. */
  readonly part?: string | undefined;
  readonly diagnostics: readonly Finding[];
  /** Rules that threw, and faults of our own. */
  readonly failures: readonly string[];
  /** As JSON, like the facts. Most are never read, and one string is less to keep and to load than many. */
  readonly summary?: string | undefined;
  readonly testOnly?: TestOnlyCode | undefined;
  /** The release that it was checked for, if that is a guess. */
  readonly assumedRelease?: number | undefined;
  /** Why the file was not checked at all. */
  readonly refusal?: string;
  /** All that the result depends on, and a hash of what that was at the time. */
  readonly origin?: { readonly inputs: readonly Input[]; readonly stamp: string };
  readonly fix?: FileFix | undefined;
  readonly timings?: Timings | undefined;
}

/** What the cache must know of a worker's work, beside its results. */
export interface Lessons {
  readonly bundles: readonly (readonly [bundle: Input, members: readonly Input[]])[];
  readonly sightings: readonly Sighting[];
}

/** Turns a path into findings, on one thread. */
export interface Linter {
  readonly setup: LinterSetup;
  lint(task: Task): FileResult | Promise<FileResult>;
  /** Takes in what the linter of a worker has learnt. */
  learn?(lessons: Lessons): void;
}

/** What a result is stored under. */
export function keyOf({ path, part }: Pick<FileResult, 'path' | 'part'>): string {
  return part === undefined ? path : `${path}\0${part}`;
}

export function encodeSummary(summary: ModuleSummary | undefined): FileResult['summary'] {
  return summary && JSON.stringify(summary);
}

export function decodeSummary(text: FileResult['summary']): ModuleSummary | undefined {
  // `encodeSummary` wrote it.
  return text === undefined ? undefined : (JSON.parse(text) as ModuleSummary);
}

export function partOf({ gather, withoutFixes }: Order): string | undefined {
  if (gather) return `facts of ${gather.rules.join()}`;
  return withoutFixes ? 'without fixes' : undefined;
}

export function refused(path: string, refusal: string): FileResult {
  return { path, diagnostics: [], failures: [], refusal };
}

export function failed(path: string, failure: string): FileResult {
  return { path, diagnostics: [], failures: [failure] };
}
