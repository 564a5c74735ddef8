import { ErlintError } from '@erlint/core';
import { describeFault } from '@erlint/runner/reporting';

/** What to tell the user of an error that ended the run. */
export function describeFailure(error: unknown): string {
  if (error instanceof ErlintError) return error.message;
  if (error instanceof Error && 'syscall' in error) return error.message;
  return describeFault(error);
}
