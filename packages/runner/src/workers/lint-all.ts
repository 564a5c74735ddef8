import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { attempt } from '../linters/attempt.js';
import type { FileResult, Linter, Task } from '../linters/linter.js';
import { unlessRefused } from '../system-errors.js';
import { SharedQueue } from './queue.js';

export interface Scheduling {
  /** How many threads to lint on. Without it, as many as the amount of source pays for. */
  readonly jobs?: number | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
  /** Is told how many files are about to be linted, which is none while earlier results are checked. */
  readonly beforeWork?: ((files: number) => Promise<void>) | undefined;
}

/** A new thread has to load and compile all the code again, and earns that back only over this much source. */
const BYTES_PER_THREAD = 2_000_000;
/** Each takes about 100 MB. */
const MAX_THREADS = 6;
/** The text of so many can stay in memory. */
const FILES_THAT_FIT = 5000;

/** Does the tasks on this thread and, where that pays, on workers beside it. The results are in the tasks' order. */
export async function lintAll(
  linter: Linter,
  tasks: readonly Task[],
  scheduling: Scheduling,
  onEach?: (result: FileResult) => void,
): Promise<FileResult[]> {
  if (tasks.length === 0) return [];
  const results = new Map<string, FileResult>();
  const onResult = (result: FileResult): void => {
    results.set(result.path, result);
    onEach?.(result);
    scheduling.onProgress?.(results.size, tasks.length);
  };
  const threads = Math.min(scheduling.jobs ?? (await threadsFor(linter, tasks)), tasks.length);
  await scheduling.beforeWork?.(tasks.length);
  const queue = SharedQueue.of(tasks.length, threads);
  const workers: Promise<void>[] = [];
  for (let thread = 1; thread < threads; thread++) {
    const { startWorker } = await import('./start-worker.js');
    workers.push(startWorker(linter, tasks, queue, thread, onResult));
  }

  const tooDeep: Task[] = [];
  for (const task of queue.take(tasks, 0)) {
    const result = await attempt(linter, task);
    // A string that was cut from the source keeps all of it alive, and a copy does not.
    if (result) onResult(tasks.length > FILES_THAT_FIT ? structuredClone(result) : result);
    else tooDeep.push(task);
    // Let the workers' results, and an editor's messages, come in.
    if (tasks.length > 1) await new Promise(setImmediate);
  }
  await Promise.all(workers);

  if (tooDeep.length > 0) {
    // Only a worker can be given a larger stack.
    const { startWorker } = await import('./start-worker.js');
    await startWorker(linter, tooDeep, SharedQueue.of(tooDeep.length, 1), 0, onResult);
  }
  return tasks.flatMap(({ path }) => results.get(path) ?? []);
}

async function threadsFor({ setup }: Linter, tasks: readonly Task[]): Promise<number> {
  if (tasks.length < 2) return 1;
  const { availableParallelism } = await import('node:os');
  const most = Math.min(availableParallelism(), MAX_THREADS);
  let bytes = 0;
  for (const { path } of tasks) {
    bytes += sizeOf(resolve(setup.workspace.cwd, path));
    if (bytes > most * BYTES_PER_THREAD) return most;
  }
  return Math.max(Math.ceil(bytes / BYTES_PER_THREAD), 1);
}

function sizeOf(path: string): number {
  return unlessRefused(() => statSync(path).size) ?? 0;
}
