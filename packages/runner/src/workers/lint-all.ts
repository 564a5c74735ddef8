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
  readonly beforeLongRun?: ((files: number) => Promise<void>) | undefined;
}

interface Plan {
  readonly ordered: readonly Task[];
  readonly threads: number;
}

/** A new thread has to load and compile all the code again, and earns that back only over this much source. */
const BYTES_PER_THREAD = 2_000_000;
/** Each takes about 100 MB. */
const MAX_THREADS = 6;
const FILES_IN_LONG_RUN = 10;

/** Does the tasks on this thread and, where that pays, on workers beside it. The results are in the tasks' order. */
export async function lintAll(
  linter: Linter,
  tasks: readonly Task[],
  scheduling: Scheduling,
): Promise<FileResult[]> {
  const results = new Map<string, FileResult>();
  const onResult = (result: FileResult): void => {
    results.set(result.path, result);
    scheduling.onProgress?.(results.size, tasks.length);
  };
  const { ordered, threads } = await plan(linter, tasks, scheduling.jobs);
  if (tasks.length >= FILES_IN_LONG_RUN) await scheduling.beforeLongRun?.(tasks.length);
  const queue = SharedQueue.forThreads(threads);
  const workers: Promise<void>[] = [];
  for (let thread = 1; thread < threads; thread++) {
    const { startWorker } = await import('./start-worker.js');
    workers.push(startWorker(linter, ordered, queue, thread, onResult));
  }

  const tooDeep: Task[] = [];
  for (const task of queue.take(ordered, 0)) {
    const result = await attempt(linter, task);
    if (result) onResult(result);
    else tooDeep.push(task);
    // Let the workers' results, and an editor's messages, come in.
    if (ordered.length > 1) await new Promise(setImmediate);
  }
  await Promise.all(workers);

  if (tooDeep.length > 0) {
    // Only a worker can be given a larger stack.
    const { startWorker } = await import('./start-worker.js');
    await startWorker(linter, tooDeep, SharedQueue.forThreads(1), 0, onResult);
  }
  return tasks.flatMap(({ path }) => results.get(path) ?? []);
}

/** With several threads the biggest files go first, so that none is left alone with one at the end. */
async function plan(linter: Linter, tasks: readonly Task[], jobs: number | undefined): Promise<Plan> {
  if (tasks.length < 2 || jobs === 1) return { ordered: tasks, threads: 1 };
  const sized = tasks.map((task) => ({ task, size: sizeOf(resolve(linter.setup.workspace.cwd, task.path)) }));
  const wanted = jobs ?? (await threadsFor(sized.reduce((sum, { size }) => sum + size, 0)));
  if (wanted === 1) return { ordered: tasks, threads: 1 };
  return {
    ordered: sized.sort((a, b) => b.size - a.size).map(({ task }) => task),
    threads: Math.min(wanted, tasks.length),
  };
}

async function threadsFor(bytes: number): Promise<number> {
  if (bytes <= BYTES_PER_THREAD) return 1;
  const { availableParallelism } = await import('node:os');
  return Math.min(Math.ceil(bytes / BYTES_PER_THREAD), availableParallelism(), MAX_THREADS);
}

function sizeOf(path: string): number {
  return unlessRefused(() => statSync(path).size) ?? 0;
}
