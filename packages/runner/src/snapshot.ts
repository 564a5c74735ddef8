import { filesAmong } from '@erlint/project';
import { basename } from 'node:path';
import type { ResultStore } from './cache/result-store.js';
import type { FileResult } from './linters/linter.js';
import type { ProjectLinter } from './linters/project-linter.js';
import { lintAll, type Scheduling } from './workers/lint-all.js';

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

  async resultsOf(paths: readonly string[], scheduling: Scheduling): Promise<FileResult[]> {
    const stale: string[] = [];
    for (const path of paths.filter((one) => !this.verified.has(one))) {
      const stored = this.store.get(path);
      if (stored && (await this.linter.stillHolds(stored))) this.verified.set(path, stored);
      else stale.push(path);
    }
    const tasks = stale.map((path) => ({ path }));
    for (const result of await lintAll(this.linter, tasks, scheduling)) {
      this.store.add(result);
      this.verified.set(result.path, result);
    }
    this.linted += stale.length;
    return paths.flatMap((path) => this.verified.get(path) ?? []);
  }
}

/** Goes by the file's name alone, as links and `..` give one file many paths. */
function mayHaveRead(result: FileResult, path: string): boolean {
  const name = basename(path);
  if (result.origin === undefined || basename(result.path) === name) return true;
  return filesAmong(result.origin.inputs).some((file) => basename(file) === name);
}
