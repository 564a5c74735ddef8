import type { Scheduling } from '@erlint/runner';
import { progressLine } from './progress.js';

/** How a command follows its run. */
export function scheduling(): Scheduling {
  return { onProgress: progressLine(), beforeLongRun: inlineLess };
}

/**
 * V8's optimising compiler competes with the linting for the cores, and in a run of seconds deep inlining never
 * earns its cost back. The flag holds for the whole process, so it is for a command to set and not for the API.
 */
async function inlineLess(): Promise<void> {
  (await import('node:v8')).setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');
}
