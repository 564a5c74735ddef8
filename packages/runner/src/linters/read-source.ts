import { ErlintError } from '@erlint/core';
import { ENOUGH_TO_REFUSE, type FileSystem, type Scratch } from '@erlint/project';
import { closeSync, openSync, statSync } from 'node:fs';
import { describeSystemError } from '../system-errors.js';

/** The file's bytes, or an `ErlintError` that gives it by `name` and says why there are none. */
export function readSource(files: FileSystem, path: string, name: string, scratch?: Scratch): Uint8Array {
  const content = files.read(path, ENOUGH_TO_REFUSE, scratch);
  if (content === undefined) throw new ErlintError(`${name}: ${whyUnreadable(path)}`);
  return content;
}

function whyUnreadable(path: string): string {
  try {
    if (!statSync(path).isFile()) return 'not a regular file';
    closeSync(openSync(path, 'r'));
    return 'cannot be read';
  } catch (error) {
    return describeSystemError(error);
  }
}
