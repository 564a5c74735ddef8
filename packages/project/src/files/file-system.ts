import { closeSync, openSync, readdirSync, readSync, realpathSync, statSync } from 'node:fs';
import type { Dirent, Stats } from 'node:fs';
import { basename, dirname, join, normalize } from 'node:path';
import type { Scratch } from './scratch.js';

export interface FolderEntry {
  readonly name: string;
  /** For a symbolic link, that of its target. */
  readonly kind: 'file' | 'folder';
  readonly isLink: boolean;
}

/** All that a workspace learns of the disk. Paths are absolute, and what cannot be read is `undefined`. */
export interface FileSystem {
  /** May stop after `limit` bytes. With `scratch`, the bytes may last only until that is used again. */
  read(path: string, limit?: number, scratch?: Scratch): Uint8Array | undefined;
  /** A folder whose entries are kept secret is `closed`. Its files may still be read. */
  list(path: string): readonly FolderEntry[] | 'closed' | undefined;
  realPath(path: string): string | undefined;
}

export const disk: FileSystem = {
  read(path, limit = Infinity, scratch) {
    const stats = statOf(path);
    // Reading a pipe or a device might never end.
    if (!stats?.isFile()) return undefined;
    const size = Math.min(stats.size, limit);
    return attempt(() => readInto(scratch?.take(size) ?? Buffer.allocUnsafeSlow(size), path));
  },
  list(path) {
    if (!statOf(path)?.isDirectory()) return undefined;
    const entries = attempt(() => readdirSync(path, { withFileTypes: true }));
    return entries?.flatMap((entry) => describe(path, entry)) ?? 'closed';
  },
  realPath: (path) => attempt(() => realpathSync.native(path)),
};

/** Lays unsaved files, by absolute path, over a file system. */
export function withBuffers(base: FileSystem, buffers: ReadonlyMap<string, Uint8Array>): FileSystem {
  // A header is often reached through a link, such as those in rebar3's _build.
  function throughLink(path: string): Uint8Array | undefined {
    const namesakes = [...buffers].filter(([file]) => basename(file) === basename(path));
    const target = namesakes.length > 0 ? base.realPath(path) : undefined;
    return target === undefined ? undefined : namesakes.find(([file]) => base.realPath(file) === target)?.[1];
  }

  return {
    read: (path, ...how) => buffers.get(normalize(path)) ?? throughLink(path) ?? base.read(path, ...how),
    list(folder) {
      const saved = base.list(folder);
      if (saved === 'closed') return saved;
      const unsaved = [...buffers.keys()]
        .filter((path) => dirname(path) === folder && !saved?.some(({ name }) => name === basename(path)))
        .map((path): FolderEntry => ({ name: basename(path), kind: 'file', isLink: false }));
      return unsaved.length === 0 ? saved : [...(saved ?? []), ...unsaved];
    },
    realPath: (path) => base.realPath(path),
  };
}

function readInto(bytes: Uint8Array, path: string): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    let filled = 0;
    while (filled < bytes.length) {
      const count = readSync(descriptor, bytes, filled, bytes.length - filled, filled);
      if (count === 0) return bytes.subarray(0, filled);
      filled += count;
    }
    return bytes;
  } finally {
    closeSync(descriptor);
  }
}

function describe(folder: string, entry: Dirent): FolderEntry[] {
  const isLink = entry.isSymbolicLink();
  const target = isLink ? statOf(join(folder, entry.name)) : entry;
  if (target?.isDirectory()) return [{ name: entry.name, kind: 'folder', isLink }];
  return target?.isFile() ? [{ name: entry.name, kind: 'file', isLink }] : [];
}

function statOf(path: string): Stats | undefined {
  return attempt(() => statSync(path, { throwIfNoEntry: false }));
}

function attempt<T>(operation: () => T): T | undefined {
  try {
    return operation();
  } catch (error) {
    // Only the system's refusals have a code. A stack overflow has none.
    if (error instanceof Error && 'code' in error) return undefined;
    throw error;
  }
}
