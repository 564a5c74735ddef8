import { closeSync, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from 'node:fs';
import type { Dirent, Stats } from 'node:fs';
import { basename, dirname, join, normalize } from 'node:path';

export interface FolderEntry {
  readonly name: string;
  /** For a symbolic link, that of its target. */
  readonly kind: 'file' | 'folder';
  readonly isLink: boolean;
}

/** All that a workspace learns of the disk. Paths are absolute, and what cannot be read is `undefined`. */
export interface FileSystem {
  /** May stop after `limit` bytes. */
  read(path: string, limit?: number): Uint8Array | undefined;
  list(path: string): readonly FolderEntry[] | undefined;
  realPath(path: string): string | undefined;
}

export const disk: FileSystem = {
  read(path, limit = Infinity) {
    const stats = statOf(path);
    // Reading a pipe or a device might never end.
    if (!stats?.isFile()) return undefined;
    return attempt(() => (stats.size <= limit ? readFileSync(path) : readStart(path, limit)));
  },
  list: (path) =>
    statOf(path)?.isDirectory()
      ? attempt(() => readdirSync(path, { withFileTypes: true }))?.flatMap((entry) => describe(path, entry))
      : undefined,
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
    read: (path, limit) => buffers.get(normalize(path)) ?? throughLink(path) ?? base.read(path, limit),
    list(folder) {
      const saved = base.list(folder);
      const unsaved = [...buffers.keys()]
        .filter((path) => dirname(path) === folder && !saved?.some(({ name }) => name === basename(path)))
        .map((path): FolderEntry => ({ name: basename(path), kind: 'file', isLink: false }));
      return unsaved.length === 0 ? saved : [...(saved ?? []), ...unsaved];
    },
    realPath: (path) => base.realPath(path),
  };
}

function readStart(path: string, limit: number): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    const start = new Uint8Array(limit);
    return start.subarray(0, readSync(descriptor, start));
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
