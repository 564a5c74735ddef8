import { parentPort, workerData } from 'node:worker_threads';
import type { Bundles, Input } from '@erlint/project';
import { attempt, gaveUp } from '../linters/attempt.js';
import type { Lessons, Linter } from '../linters/linter.js';
import type { LinterSetup } from '../linters/setup.js';
import { keepLogsOutOfReport } from '../plugin-logs.js';
import { SharedQueue } from './queue.js';
import type { WorkerOrder, WorkerReport } from './start-worker.js';

/** With a function that gives what it has learnt since the last call. */
async function openLinter(setup: LinterSetup): Promise<[Linter, () => Lessons | undefined]> {
  if (setup.kind === 'erlc')
    return [new (await import('../linters/erlc-linter.js')).ErlcLinter(setup), () => undefined];
  const known = new Map<Input, readonly Input[]>();
  const untold: Lessons['bundles'][number][] = [];
  const bundles: Bundles = {
    get: (bundle) => known.get(bundle),
    set(bundle, members) {
      if (!known.has(bundle)) untold.push([bundle, members]);
      known.set(bundle, members);
    },
  };
  const linter = new (await import('../linters/project-linter.js')).ProjectLinter(setup, { bundles });
  return [linter, () => ({ bundles: untold.splice(0), sightings: linter.witness?.takeNew() ?? [] })];
}

async function work({ setup, tasks, memory, thread }: WorkerOrder): Promise<void> {
  const [linter, takeLessons] = await openLinter({ ...setup, lastAttempt: true });
  for (const task of new SharedQueue(memory).take(tasks, thread)) {
    const result = (await attempt(linter, task)) ?? gaveUp(linter, task, 'too deeply nested to be checked');
    parentPort?.postMessage({ result, lessons: takeLessons() } satisfies WorkerReport);
  }
}

declare global {
  interface ImportMeta {
    /** Has the loader save the compiled code at exit. */
    keepCompiledCode?: () => void;
  }
}

export async function main(): Promise<void> {
  keepLogsOutOfReport();
  // `startWorker` is the only one to start a worker.
  await work(workerData as WorkerOrder);
  import.meta.keepCompiledCode?.();
  // A plugin's timer must not hold up the run.
  process.exit();
}
