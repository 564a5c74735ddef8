import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { identityOf, unlessItFails } from './cache-folder.js';
import { readIfIntact, writeTwice } from './twice.js';

export interface CodeCache {
  readonly folder: string;
  /** Of the program that the code is kept for. */
  readonly name: string;
}

/** Enough for the five programs of several installations. */
const FILES_KEPT = 20;

/** A script in ASCII whose bytecode is kept between runs. */
export class CachedScript {
  readonly #folder: string;
  readonly #cacheFile: string;
  readonly #script: Script;
  #needsSaving: boolean;

  constructor(filename: string, { folder, name }: CodeCache) {
    this.#folder = folder;
    // Of the source, V8 compares only the length.
    this.#cacheFile = join(folder, `${name}-${identityOf(filename)}`);
    const cachedData = unlessItFails(() => readIfIntact(this.#cacheFile));
    this.#script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
    this.#needsSaving = this.#script.cachedDataRejected !== false;
  }

  run(): unknown {
    return this.#script.runInThisContext();
  }

  /** V8 compiles a function when it is first called, so the end of a run has the most to save. */
  saveAtExit(): void {
    if (this.#needsSaving) process.once('exit', () => unlessItFails(() => this.#write()));
    this.#needsSaving = false;
  }

  #write(): void {
    writeTwice(this.#cacheFile, this.#script.createCachedData());
    const newestFirst = readdirSync(this.#folder)
      .map((name) => join(this.#folder, name))
      .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
    for (const path of newestFirst.slice(FILES_KEPT)) rmSync(path);
  }
}
