/**
 * erlint cannot do its job, and the user can mend the cause: a wrong flag, a bad configuration, a missing file.
 * The message is all that they see, one line for each mistake.
 */
export class ErlintError extends Error {
  override readonly name: string = 'ErlintError';
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}
