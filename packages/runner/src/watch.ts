import { disk, isWithin, type FileSystem, type Scratch } from '@erlint/project';
import { watch, type FSWatcher } from 'node:fs';
import { dirname, join, normalize } from 'node:path';
import { describeSystemError } from './system-errors.js';

/** Editors save in several steps, and a checkout changes many files. */
const QUIET_MS = 40;

/** A file system that notices changes to whatever was asked of it. It watches folders, so files can be replaced. */
export class WatchedDisk implements FileSystem {
  /** Why changes may go unnoticed, as when the system's limit on watches is reached. */
  blindSpot: string | undefined;
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly asked = new Set<string>();
  private readonly changed = new Set<string>();
  private onChange: (() => void) | undefined;

  constructor(private readonly cwd: string) {}

  read(path: string, limit?: number, scratch?: Scratch): Uint8Array | undefined {
    this.watchFile(path);
    return disk.read(path, limit, scratch);
  }

  list(path: string): ReturnType<FileSystem['list']> {
    this.watchFolder(normalize(path));
    return disk.list(path);
  }

  realPath(path: string): string | undefined {
    return disk.realPath(path);
  }

  /** For a file that is read some other way. */
  watchFile(path: string): void {
    for (const name of new Set([normalize(path), disk.realPath(path) ?? normalize(path)])) {
      this.asked.add(name);
      this.watchFolder(dirname(name));
    }
  }

  /** Waits until something has changed and all is quiet again. */
  async nextChanges(): Promise<string[]> {
    await new Promise<void>((resolve) => {
      let timer = this.changed.size > 0 ? setTimeout(resolve, QUIET_MS) : undefined;
      this.onChange = () => {
        clearTimeout(timer);
        timer = setTimeout(resolve, QUIET_MS);
      };
    });
    const paths = [...this.changed];
    this.changed.clear();
    return paths;
  }

  /** A folder that is not there yet will show up in the one above it. */
  private watchFolder(folder: string): void {
    if (this.watchers.has(folder)) return;
    try {
      const watcher = watch(folder, (_, name) => this.notice(folder, name));
      watcher.on('error', () => this.notice(folder, null));
      this.watchers.set(folder, watcher);
    } catch (error) {
      const isReadable = typeof disk.list(folder) === 'object';
      if (isReadable) this.blindSpot ??= `${folder} cannot be watched: ${describeSystemError(error)}`;
    }
    if (dirname(folder) === folder) return;
    this.asked.add(folder);
    this.watchFolder(dirname(folder));
  }

  private notice(folder: string, name: string | null): void {
    const path = join(folder, name ?? '');
    // The folders above the project are searched for a few files, and busy with much else.
    const isAbove = folder !== this.cwd && isWithin(folder, this.cwd);
    if (isAbove && !this.asked.has(path)) return;
    this.changed.add(path);
    this.forget(path);
    this.onChange?.();
  }

  /** A watcher stays with a folder that is moved or deleted, so it is made anew when the folder is next asked for. */
  private forget(path: string): void {
    if (!this.watchers.has(path)) return;
    for (const [folder, watcher] of this.watchers) {
      if (!isWithin(path, folder)) continue;
      watcher.close();
      this.watchers.delete(folder);
    }
  }
}
