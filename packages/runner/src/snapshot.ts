import type { Configuration } from '@erlint/config';
import type { ModuleSummary } from '@erlint/core';
import { filesAmong, type Input, type ReadSummary } from '@erlint/project';
import { basename } from 'node:path';
import type { ResultStore } from './cache/result-store.js';
import {
  decodeSummary,
  encodeSummary,
  keyOf,
  partOf,
  type FileResult,
  type GatherOrder,
  type Task,
} from './linters/linter.js';
import type { ProjectLinter } from './linters/project-linter.js';
import { FILES_IN_LONG_RUN, lintAll, type Scheduling } from './workers/lint-all.js';

const SUMMARY = 'summary';

/** The results for one state of the files. Each is taken from the store if it still holds, and made otherwise. */
export class Snapshot {
  /** How many files had to be linted. */
  linted = 0;

  constructor(
    readonly linter: ProjectLinter,
    private readonly store: ResultStore,
    /** Known to hold in this state. */
    private readonly verified = new Map<string, FileResult>(),
  ) {}

  /** For a state that differs from this one in the content of one module or header, and in nothing else. */
  afterEdit(path: string, linter: ProjectLinter): Snapshot {
    const untouched = [...this.verified].filter(([, result]) => !mayHaveRead(result, path));
    return new Snapshot(linter, this.store, new Map(untouched));
  }

  async resultsOf(
    paths: readonly string[],
    scheduling: Scheduling,
    gather?: GatherOrder,
  ): Promise<FileResult[]> {
    if (paths.length >= FILES_IN_LONG_RUN) await scheduling.beforeLongRun?.(0);
    const part = partOf(gather);
    const stale: Task[] = [];
    for (const path of paths) {
      const key = keyOf({ path, part });
      if (this.verified.has(key)) continue;
      const stored = this.store.get(key);
      if (stored && (await this.linter.stillHolds(stored, gather))) this.verified.set(key, stored);
      else stale.push({ path, gather });
    }
    for (const result of await lintAll(this.linter, stale, scheduling)) this.keep({ ...result, part });
    if (gather === undefined) this.linted += stale.length;
    return paths.flatMap((path) => this.verified.get(keyOf({ path, part })) ?? []);
  }

  /** What other modules can see of one that is not being linted. It is stored as any result is. */
  summaryOf(
    path: string,
    viewpoint: string,
    configuration: Configuration,
    read: ReadSummary,
  ): ModuleSummary | undefined {
    const key = keyOf({ path, part: SUMMARY });
    const stampOf = (inputs: readonly Input[]): string =>
      this.linter.stamps.of(new Uint8Array(), viewpoint + configuration.fingerprint, inputs);
    const stored = this.store.get(key);
    if (stored?.origin && stored.origin.stamp === stampOf(stored.origin.inputs))
      return decodeSummary(stored.summary);

    const { value: summary, inputs } = this.linter.workspace.track(() => read(configuration.transforms));
    const origin = { inputs, stamp: stampOf(inputs) };
    this.store.add({
      path,
      part: SUMMARY,
      diagnostics: [],
      failures: [],
      summary: encodeSummary(summary),
      origin,
    });
    return summary;
  }

  private keep(result: FileResult): void {
    this.store.add(result);
    this.verified.set(keyOf(result), result);
  }
}

/** Goes by the file's name alone, as links and `..` give one file many paths. */
function mayHaveRead(result: FileResult, path: string): boolean {
  const name = basename(path);
  if (result.origin === undefined || basename(result.path) === name) return true;
  return filesAmong(result.origin.inputs).some((file) => basename(file) === name);
}
