import type { Scheduling } from '@erlint/runner';
import { progressLine } from './progress.js';

/** V8's defaults suit a server that runs for hours. These suit a run of seconds that keeps every core busy. */
const FOR_A_LONG_RUN = [
  // The optimising compiler competes with the linting, so it takes on less.
  '--max-inlined-bytecode-size-cumulative=150',
  '--interrupt-budget=200000',
  // A large module would have V8 take all trees for long-lived, though each goes with its file.
  '--no-allocation-site-pretenuring',
  '--no-parallel-scavenge',
];

/** In a run of less than a second, mapping more memory costs more than collecting more often. */
const FOR_FEW_FILES = ['--semi-space-growth-factor=1'];
const FEW_FILES = 60;

/** How a command follows its run. */
export function scheduling(): Scheduling {
  return { onProgress: progressLine(), beforeLongRun: tuneV8 };
}

/** The flags hold for the whole process, so they are for a command to set and not for the API. */
async function tuneV8(files: number): Promise<void> {
  const { setFlagsFromString } = await import('node:v8');
  for (const flag of [...FOR_A_LONG_RUN, ...(files <= FEW_FILES ? FOR_FEW_FILES : [])])
    setFlagsFromString(flag);
}
