import { Worker } from 'node:worker_threads';
import { IS_EXECUTABLE, readOwnFile } from '@erlint/otp';
import { gaveUp } from '../linters/attempt.js';
import type { FileResult, Lessons, Linter, Task } from '../linters/linter.js';
import type { LinterSetup } from '../linters/setup.js';
import type { SharedQueue } from './queue.js';

export interface WorkerOrder {
  readonly setup: LinterSetup;
  readonly tasks: readonly Task[];
  readonly memory: SharedArrayBuffer;
  readonly thread: number;
}

export interface WorkerReport {
  readonly result: FileResult;
  readonly lessons: Lessons | undefined;
}

const RESOURCE_LIMITS = {
  // Only the part that is used takes memory.
  stackSizeMb: 128,
  // As on Node 20. Node 24 would take 100 MB more, and be no quicker.
  maxYoungGenerationSizeMb: 48,
};

/** Has a worker take tasks from the queue until none is left. If it dies, its task fails and another takes its place. */
export async function startWorker(
  linter: Linter,
  tasks: readonly Task[],
  queue: SharedQueue,
  thread: number,
  onResult: (result: FileResult) => void,
): Promise<void> {
  const onReport = ({ result, lessons }: WorkerReport): void => {
    if (lessons) linter.learn?.(lessons);
    onResult(result);
  };
  while (queue.heldBy(thread) < tasks.length) {
    const cause = await runWorker({ setup: linter.setup, tasks, memory: queue.memory, thread }, onReport);
    const unfinished = tasks[queue.heldBy(thread)];
    if (unfinished) onResult(gaveUp(linter, unfinished, cause));
    queue.advance(thread);
  }
}

/** Gives the cause of the worker's end. */
function runWorker(workerData: WorkerOrder, onReport: (report: WorkerReport) => void): Promise<string> {
  return new Promise((resolve) => {
    let cause = 'a plugin ended the thread';
    // The executable has no file to start a thread from.
    new Worker(IS_EXECUTABLE ? readOwnFile('start.js') : new URL('./worker.js', import.meta.url), {
      eval: IS_EXECUTABLE,
      workerData,
      resourceLimits: RESOURCE_LIMITS,
      execArgv: [],
    })
      .on('message', onReport)
      .on('error', (error) => (cause = error instanceof Error ? error.message : String(error)))
      .on('exit', () => resolve(cause));
  });
}
