import { chmodSync, chownSync, renameSync, rmSync, writeFileSync, type Stats } from 'node:fs';
import { dirname, join } from 'node:path';
import { holdSignals } from './signals.js';

/**
 * Replaces a file in one step: a reader, or a crash, meets the old content or the new and never a part.
 * It throws if the new file cannot have the owner, group and mode of the `original`.
 */
export function writeAtomically(path: string, content: string | Uint8Array, original?: Stats): void {
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const temporary = join(dirname(path), `.erlint-${unique}.tmp`);
  holdSignals();
  try {
    writeFileSync(temporary, content, { flag: 'wx', mode: original?.mode, flush: original !== undefined });
    if (original) {
      chownSync(temporary, original.uid, original.gid);
      chmodSync(temporary, original.mode);
    }
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}
