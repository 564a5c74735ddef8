import type { Scheduling } from '@erlint/runner';
import { progressLine } from './progress.js';
import { tuneV8 } from './tune-v8.js';

declare global {
  interface ImportMeta {
    /** Has the loader save the compiled code at exit, on a Node that keeps none itself. */
    keepCompiledCode?: () => void;
  }
}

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
