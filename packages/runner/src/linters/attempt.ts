import { ErlintError, isStackOverflow } from '@erlint/core';
import { displayPath } from '../paths.js';
import { describeFault } from '../system-errors.js';
import { failed, refused, type FileResult, type Linter, type Task } from './linter.js';

/** Whatever goes wrong with one file, the others go on. There is no result when the stack was too small. */
export async function attempt(linter: Linter, task: Task): Promise<FileResult | undefined> {
  try {
    return await linter.lint(task);
  } catch (error) {
    if (isStackOverflow(error)) return undefined;
    if (error instanceof ErlintError) return refused(task.path, error.message);
    return gaveUp(linter, task, describeFault(error));
  }
}

export function gaveUp(linter: Linter, { path }: Task, why: string): FileResult {
  return failed(path, `${displayPath(path, linter.setup.workspace.cwd)}: ${why}`);
}
