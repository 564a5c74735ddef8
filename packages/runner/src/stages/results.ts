import type { Configuration } from '@erlint/config';
import type { ModuleSummary } from '@erlint/core';
import { filesAmong, type Input, type ReadSummary } from '@erlint/project';
import { basename } from 'node:path';
import type { ResultStore } from '../cache/result-store.js';
import { decodeSummary, encodeSummary, keyOf, partOf } from '../linters/linter.js';
import type { FileResult, Order, Task } from '../linters/linter.js';
import type { ProjectLinter } from '../linters/project-linter.js';
import { lintAll, type Scheduling } from '../workers/lint-all.js';

/** To look up so many results is work enough to announce. */
const LONG_LOOK_UP = 10;

/** The result of each file, for one state of the files: looked up in the store, and checked where that no longer holds. */
export class Results {
  /** How many files had to be linted. */
  linted = 0;

  constructor(
    readonly linter: ProjectLinter,
    private readonly store: ResultStore,
    private readonly scheduling: Scheduling,
    /** Known to hold in this state. */
    private readonly current = new Map<string, FileResult>(),
  ) {}

  /** For a state that differs from this one in the content of one module or header, and in nothing else. */
  afterEdit(path: string, linter: ProjectLinter): Results {
    const untouched = [...this.current].filter(([, result]) => !mayHaveRead(result, path));
    return new Results(linter, this.store, this.scheduling, new Map(untouched));
  }

  async of(paths: readonly string[], order: Order = {}): Promise<FileResult[]> {
    const part = partOf(order);
    const stale = await this.lookUp(paths.map((path) => ({ path, ...order })));
    await lintAll(this.linter, stale, this.scheduling, (result) => this.keep({ ...result, part }));
    if (order.gather === undefined) this.linted += stale.length;
    return paths.flatMap((path) => this.current.get(keyOf({ path, part })) ?? []);
  }

  /** What other modules can see of one that is not being linted. It is stored as any result is. */
  summaryOf(
    path: string,
    viewpoint: string,
    configuration: Configuration,
    read: ReadSummary,
  ): ModuleSummary | undefined {
    const part = `summary for ${viewpoint}`;
    const key = keyOf({ path, part });
    const stampOf = (inputs: readonly Input[]): string =>
      this.linter.stamps.of(new Uint8Array(), configuration.fingerprint, inputs);
    const stored = this.store.get(key);
    if (stored?.origin && stored.origin.stamp === stampOf(stored.origin.inputs))
      return decodeSummary(stored.summary);

    const { value: summary, inputs } = this.linter.workspace.track(() => read(configuration.transforms));
    const origin = { inputs, stamp: stampOf(inputs) };
    this.store.add({ path, part, diagnostics: [], failures: [], summary: encodeSummary(summary), origin });
    return summary;
  }

  /** Gives the tasks that no stored result answers. */
  private async lookUp(tasks: readonly Task[]): Promise<Task[]> {
    if (tasks.length >= LONG_LOOK_UP) await this.scheduling.beforeWork?.(0);
    const stale: Task[] = [];
    for (const task of tasks) {
      const key = keyOf({ path: task.path, part: partOf(task) });
      if (this.current.has(key)) continue;
      const stored = this.store.get(key);
      if (stored && (await this.linter.stillHolds(stored, task.gather))) this.current.set(key, stored);
      else stale.push(task);
    }
    return stale;
  }

  private keep(result: FileResult): void {
    this.store.add(result);
    this.current.set(keyOf(result), result);
  }
}

/** Goes by the file's name alone, as links and `..` give one file many paths. */
function mayHaveRead(result: FileResult, path: string): boolean {
  const name = basename(path);
  if (result.origin === undefined || basename(result.path) === name) return true;
  return filesAmong(result.origin.inputs).some((file) => basename(file) === name);
}
