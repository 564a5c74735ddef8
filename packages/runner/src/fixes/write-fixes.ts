import { accessSync, constants, readFileSync, realpathSync, statSync } from 'node:fs';
import { writeAtomically } from '../atomic-write.js';
import { displayPath } from '../paths.js';
import { describeSystemError } from '../system-errors.js';
import type { Change, FileFix } from './fix-file.js';

export interface WrittenFixes {
  /** How many findings were mended. */
  readonly fixed: number;
  /** Fixes that were thrown away, and files that were left alone. */
  readonly notices: readonly string[];
  /** Files that could not be written. */
  readonly failures: readonly string[];
}

export function writeFixes(fixes: ReadonlyMap<string, FileFix>, cwd: string): WrittenFixes {
  let fixed = 0;
  const notices: string[] = [];
  const failures: string[] = [];
  for (const [path, { change, remarks }] of fixes) {
    const name = displayPath(path, cwd);
    for (const remark of remarks) notices.push(`${name}: ${remark}`);
    if (change === undefined) continue;
    try {
      if (replace(path, change)) fixed += change.fixed;
      else notices.push(`${name}: not fixed, because it changed in the meantime`);
    } catch (error) {
      failures.push(`${name}: cannot write the fixes: ${describeSystemError(error)}`);
    }
  }
  return { fixed, notices, failures };
}

/** Writes to the file that the path leads to, unless that is no longer as it was. */
function replace(path: string, { before, after }: Change): boolean {
  const target = realpathSync(path);
  // Renaming would get past a file's being read-only.
  accessSync(target, constants.W_OK);
  if (!readFileSync(target).equals(before)) return false;
  writeAtomically(target, after, statSync(target));
  return true;
}
