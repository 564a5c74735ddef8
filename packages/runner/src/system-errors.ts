import { getSystemErrorMap } from 'node:util';

/** Such as `permission denied`. Anything that is not the system's refusal is thrown on. */
export function describeSystemError(error: unknown): string {
  const errno = error instanceof Error && 'errno' in error ? error.errno : undefined;
  const description = typeof errno === 'number' ? getSystemErrorMap().get(errno)?.[1] : undefined;
  if (description === undefined) throw error;
  return description;
}

/** What the operation gives, or nothing if the system refuses it. */
export function unlessRefused<Value>(operation: () => Value): Value | undefined {
  try {
    return operation();
  } catch (error) {
    if (error instanceof Error && 'code' in error) return undefined;
    throw error;
  }
}

/** For an error that is our own fault, and so shows its stack. */
export function describeFault(error: unknown): string {
  return `internal error; please report it\n${(error instanceof Error && error.stack) || String(error)}`;
}
