import { chmodSync, chownSync, renameSync, rmSync, writeFileSync, type Stats } from 'node:fs';
import { dirname, join } from 'node:path';

/** Replaces a file in one step: a reader, or a crash, meets the old content or the new and never a part. */
export function writeAtomically(path: string, content: string | Uint8Array, original?: Stats): void {
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const temporary = join(dirname(path), `.erlint-${unique}.tmp`);
  try {
    writeFileSync(temporary, content, { flag: 'wx', mode: original?.mode, flush: original !== undefined });
    if (original) keepOwnerAndMode(temporary, original);
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

function keepOwnerAndMode(path: string, { uid, gid, mode }: Stats): void {
  try {
    chownSync(path, uid, gid);
  } catch {
    // Only root can give a file away. For anyone else it becomes theirs, as it does in most editors.
  }
  chmodSync(path, mode);
}
