import { dirname, resolve } from 'node:path';
import { isWithin } from '@erlint/project';
import { Session, WatchedDisk, type ProjectRun, type SessionOptions } from '@erlint/runner';

export type ServerOptions = Omit<SessionOptions, 'cwd' | 'paths'>;

/** A folder that is linted as if `erlint` ran in it, and watched. */
export class Root {
  readonly session: Session;
  readonly #disk: WatchedDisk;
  readonly #watched = new Set<string>();
  #hasFailed = false;

  constructor(
    readonly folder: string,
    options: ServerOptions,
    onChange: () => void,
  ) {
    this.#disk = new WatchedDisk(folder);
    this.session = new Session({ ...options, cwd: folder }, this.#disk);
    void this.#watch(onChange);
  }

  async lint(path: string, order: { readonly withoutFixes: boolean }): Promise<ProjectRun> {
    try {
      return await this.session.lint([path], order);
    } catch (error) {
      this.#hasFailed = true;
      throw error;
    } finally {
      this.#watchConfiguration();
    }
  }

  invalidate(paths: readonly string[]): void {
    // A plugin that failed may have lacked a file whose name we never learnt.
    this.session.invalidate(this.#hasFailed ? undefined : paths);
    this.#hasFailed = false;
    this.#watched.clear();
  }

  #watchConfiguration(): void {
    for (const path of this.session.loader.files()) {
      if (!this.#watched.has(path)) this.#disk.watchFile(path);
      this.#watched.add(path);
    }
  }

  async #watch(onChange: () => void): Promise<never> {
    for (;;) {
      this.invalidate(await this.#disk.nextChanges());
      onChange();
    }
  }
}

/** The roots in use. Each sees all unsaved files, since one project can include the headers of another. */
export class Roots {
  readonly #options: ServerOptions;
  readonly #onChange: () => void;
  readonly #folders = new Set<string>();
  readonly #roots = new Map<string, Root>();
  readonly #buffers = new Map<string, string | Uint8Array>();

  /** `onChange` is called when findings may have changed, though no buffer did. */
  constructor(options: ServerOptions, onChange: () => void) {
    this.#options = options;
    this.#onChange = onChange;
  }

  /** The innermost of the editor's folders that holds the file, or else the file's own. */
  of(path: string): Root {
    const holders = [...this.#folders].filter((folder) => isWithin(folder, path));
    const [folder = dirname(path)] = holders.sort((a, b) => b.length - a.length);
    let root = this.#roots.get(folder);
    if (root === undefined) {
      this.#roots.set(folder, (root = new Root(folder, this.#options, this.#onChange)));
      for (const [file, content] of this.#buffers) root.session.setBuffer(file, content);
    }
    return root;
  }

  changeFolders(added: readonly string[], removed: readonly string[]): void {
    for (const folder of removed) this.#folders.delete(resolve(folder));
    for (const folder of added) this.#folders.add(resolve(folder));
    this.#onChange();
  }

  setBuffer(path: string, content: string | Uint8Array | undefined): void {
    if (content === undefined) this.#buffers.delete(path);
    else this.#buffers.set(path, content);
    for (const root of this.#roots.values()) root.session.setBuffer(path, content);
  }

  invalidate(paths: readonly string[]): void {
    for (const root of this.#roots.values()) root.invalidate(paths);
    this.#onChange();
  }
}
