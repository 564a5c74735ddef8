import { parentPort, workerData } from 'node:worker_threads';
import { attempt, gaveUp } from '../linters/attempt.js';
import type { Linter, LinterSetup } from '../linters/linter.js';
import { keepLogsOutOfReport } from '../plugin-logs.js';
import { SharedQueue } from './queue.js';
import type { WorkerOrder } from './start-worker.js';

async function openLinter(setup: LinterSetup): Promise<Linter> {
  if (setup.kind === 'erlc') return new (await import('../linters/erlc-linter.js')).ErlcLinter(setup);
  return new (await import('../linters/project-linter.js')).ProjectLinter(setup);
}

async function work({ setup, tasks, memory, thread }: WorkerOrder): Promise<void> {
  const linter = await openLinter({ ...setup, lastAttempt: true });
  for (const task of new SharedQueue(memory).take(tasks, thread)) {
    const result = await attempt(linter, task);
    parentPort?.postMessage(result ?? gaveUp(linter, task, 'too deeply nested to be checked'));
  }
}

export async function main(): Promise<void> {
  keepLogsOutOfReport();
  // `startWorker` is the only one to start a worker.
  await work(workerData as WorkerOrder);
  // A plugin's timer must not hold up the run.
  process.exit();
}
