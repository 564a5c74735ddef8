import type { Scheduling } from '@erlint/runner';
import { progressLine } from './progress.js';
import { tuneV8 } from './tune-v8.js';

const FEW_FILES = 60;

/** How a command follows its run. */
export function scheduling(): Scheduling {
  const showProgress = progressLine();
  let most = 0;
  return {
    onProgress(done, total) {
      showProgress(done, total);
      // Only a run that lints has compiled what later runs need.
      import.meta.keepCompiledCode?.();
    },
    beforeWork(files) {
      most = Math.max(most, files);
      return tuneV8(most > FEW_FILES ? 'many files' : 'few files');
    },
  };
}
