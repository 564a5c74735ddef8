import { ErlintError } from '@erlint/core';
import { displayPath } from '../paths.js';
import { failed, refused, type FileResult, type Linter, type Task } from './linter.js';

/** Whatever goes wrong with one file, the others go on. There is no result when the stack was too small. */
export async function attempt(linter: Linter, task: Task): Promise<FileResult | undefined> {
  try {
    return await linter.lint(task);
  } catch (error) {
    if (error instanceof RangeError && error.message.includes('call stack')) return undefined;
    if (error instanceof ErlintError) return refused(task.path, error.message);
    const cause = error instanceof Error ? error.stack : String(error);
    return gaveUp(linter, task, `internal error; please report it\n${cause}`);
  }
}

export function gaveUp(linter: Linter, { path }: Task, why: string): FileResult {
  return failed(path, `${displayPath(path, linter.setup.workspace.cwd)}: ${why}`);
}
