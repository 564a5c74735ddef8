import { basename, dirname, join } from 'node:path';
import { decodeSource, LIMITS } from '@erlint/syntax';
import { memoize } from '../memo.js';
import type { FileSystem, FolderEntry } from './file-system.js';
import { foldersUpFrom } from './paths.js';

/** Of a file that is too large, no more need be read. */
export const ENOUGH_TO_REFUSE = LIMITS.fileBytes + 1;

/** A file system as one run sees it: each folder is listed once. */
export class Files {
  /** Those above the current one, such as /tmp, are large and ever changing. They are asked for one name at a time. */
  private readonly above: ReadonlySet<string>;
  private readonly namesRead = new Set<string>();

  constructor(
    readonly system: FileSystem,
    cwd: string,
  ) {
    this.above = new Set(foldersUpFrom(cwd).slice(1));
  }

  private readonly exists = memoize((path: string) => this.system.realPath(path) !== undefined);

  private readonly listing = memoize((folder: string) => this.system.list(folder));

  /** Sorted by name. */
  readonly list = memoize((folder: string): readonly FolderEntry[] | undefined => {
    const entries = this.listing(folder);
    return entries === 'closed' ? undefined : entries?.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  });

  private readonly foldedNames = memoize((folder: string): ReadonlySet<string> | undefined => {
    const entries = this.listing(folder);
    return entries === 'closed' ? undefined : new Set(entries?.map(({ name }) => fold(name)));
  });

  private readonly links = memoize(
    (folder: string) => new Set(this.list(folder)?.flatMap(({ name, isLink }) => (isLink ? [name] : []))),
  );

  read(path: string): Uint8Array | undefined {
    this.namesRead.add(basename(path));
    return this.mayHold(dirname(path), basename(path)) ? this.system.read(path, ENOUGH_TO_REFUSE) : undefined;
  }

  /** Goes by the name alone, as links and `..` give one file many paths. */
  mayHaveRead(path: string): boolean {
    return this.namesRead.has(basename(path));
  }

  /** For files in which only ASCII has a meaning, such as a Makefile. */
  readText(path: string): string | undefined {
    const bytes = this.read(path);
    return bytes && decodeSource(bytes).text;
  }

  /** False when the name is surely absent. Most searches for a header fail, and this spares them a system call. */
  mayHold(folder: string, name: string): boolean {
    return this.above.has(folder) || (this.foldedNames(folder)?.has(fold(name)) ?? true);
  }

  has(folder: string, name: string): boolean {
    if (this.above.has(folder)) return this.exists(join(folder, name));
    return this.mayHold(folder, name) && (this.list(folder)?.some((entry) => entry.name === name) ?? false);
  }

  isLink(path: string): boolean {
    return this.links(dirname(path)).has(basename(path));
  }

  isFolder(path: string): boolean {
    return this.above.has(path) || this.list(path) !== undefined;
  }

  filesIn(folder: string, suffix = ''): string[] {
    return this.pathsIn(folder, ({ kind, name }) => kind === 'file' && name.endsWith(suffix));
  }

  /** Leaves out those whose name starts with a dot. */
  foldersIn(folder: string): string[] {
    return this.pathsIn(folder, ({ kind, name }) => kind === 'folder' && !name.startsWith('.'));
  }

  private pathsIn(folder: string, accepts: (entry: FolderEntry) => boolean): string[] {
    return (this.list(folder) ?? []).filter(accepts).map(({ name }) => join(folder, name));
  }
}

/** Some file systems ignore case and the form of accents. */
function fold(name: string): string {
  return name.normalize().toLowerCase();
}
