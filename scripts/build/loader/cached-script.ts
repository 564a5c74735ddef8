import { readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Script } from 'node:vm';
import { identityOf, unlessItFails } from './cache-folder.js';

/** Enough for both bundles of several installations. */
const FILES_KEPT = 12;

/** A CommonJS file in ASCII whose bytecode is kept between runs, for a Node that has no compile cache of its own. */
export class CachedScript {
  readonly #folder: string;
  readonly #cacheFile: string;
  readonly #script: Script;
  #needsSaving: boolean;

  constructor(filename: string, folder: string) {
    this.#folder = folder;
    // Of the source, V8 compares only the length.
    this.#cacheFile = join(folder, `${basename(filename, '.js')}-${identityOf(filename)}`);
    const cachedData = unlessItFails(() => this.#read());
    const source = `(function (module, require) {${readFileSync(filename, 'latin1')}\n})`;
    this.#script = new Script(source, { filename, cachedData });
    this.#needsSaving = this.#script.cachedDataRejected !== false;
  }

  /** Gives the file's exports. */
  run(require: NodeJS.Require): unknown {
    const module = { exports: undefined };
    // It is the function that the constructor put around the source.
    (this.#script.runInThisContext() as (module: object, require: NodeJS.Require) => void)(module, require);
    return module.exports;
  }

  /** V8 compiles a function when it is first called, so the end of a run has the most to save. */
  saveAtExit(): void {
    if (this.#needsSaving) process.once('exit', () => unlessItFails(() => this.#write()));
    this.#needsSaving = false;
  }

  /** V8 crashes on damaged bytecode. The file holds it twice, as a comparison takes a tenth of a checksum's time. */
  #read(): Buffer | undefined {
    const bytes = readFileSync(this.#cacheFile);
    const [first, second] = [bytes.subarray(0, bytes.length / 2), bytes.subarray(bytes.length / 2)];
    return first.length > 0 && first.equals(second) ? first : undefined;
  }

  #write(): void {
    const bytecode = this.#script.createCachedData();
    const draft = `${this.#cacheFile}.${process.pid}`;
    try {
      writeFileSync(draft, Buffer.concat([bytecode, bytecode]));
      renameSync(draft, this.#cacheFile);
    } finally {
      rmSync(draft, { force: true });
    }
    const newestFirst = readdirSync(this.#folder)
      .map((name) => join(this.#folder, name))
      .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
    for (const path of newestFirst.slice(FILES_KEPT)) rmSync(path);
  }
}
