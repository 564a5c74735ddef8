import type { Scheduling } from '@erlint/runner';
import { progressLine } from './progress.js';
import { tuneV8 } from './tune-v8.js';

/** How a command follows its run. */
export function scheduling(): Scheduling {
  const showProgress = progressLine();
  return {
    onProgress(done, total) {
      showProgress(done, total);
      // Only a run that lints has compiled what later runs need.
      import.meta.keepCompiledCode?.();
    },
    beforeLongRun: tuneV8,
  };
}
