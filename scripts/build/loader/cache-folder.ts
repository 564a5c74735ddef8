import { lstatSync, mkdirSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A cache that cannot be read or written costs time and nothing else. */
export function unlessItFails<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Changes whenever the file is written or replaced. */
export function identityOf(path: string): string {
  const { size, ino, ctimeMs } = statSync(path);
  return [size, ino, Math.floor(ctimeMs)].map((number) => number.toString(36)).join('-');
}

/**
 * The folder for code compiled by this very binary: two builds of Node can accept each other's, and crash on it.
 * It lies apart from the cache of results, which CI systems carry from one machine to another.
 */
export function codeCacheFolder(): string | undefined {
  if (process.env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  return unlessItFails(() => {
    const user = process.getuid?.();
    const root = join(tmpdir(), user === undefined ? 'erlint-code' : `erlint-code-${user}`);
    const { uid, mode } = ensureFolder(root);
    // What lies there is run, so no one else may have been able to put it there.
    if (user !== undefined && (uid !== user || (mode & 0o077) !== 0)) return undefined;
    const folder = join(root, `${process.version}-${identityOf(process.execPath)}`);
    ensureFolder(folder);
    return folder;
  });
}

function ensureFolder(path: string): { uid: number; mode: number } {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return stats;
  mkdirSync(path, { mode: 0o700 });
  return lstatSync(path);
}
