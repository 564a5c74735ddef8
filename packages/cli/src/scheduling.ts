import type { Scheduling } from '@erlint/runner';
import { progressLine } from './progress.js';
import { tuneV8 } from './tune-v8.js';

/** How a command follows its run. */
export function scheduling(): Scheduling {
  return { onProgress: progressLine(), beforeLongRun: tuneV8 };
}
