import { ErlintError } from '@erlint/core';

/** What to tell the user of an error that ended the run. Only a fault of our own shows its stack. */
export function describeFailure(error: unknown): string {
  if (error instanceof ErlintError) return error.message;
  if (error instanceof Error && 'syscall' in error) return error.message;
  return `internal error; please report it\n${error instanceof Error ? error.stack : String(error)}`;
}
