import type { Bundles, Input } from '@erlint/project';
import { keyOf, type FileResult } from '../linters/linter.js';
import type { CacheFolder } from './cache-folder.js';

/** The latest result of each file, from this process or an earlier one. Whether it still holds is for others to see. */
export class ResultStore {
  /** False while there are unsaved files, whose results no later process would want. */
  persists = true;
  private readonly results = new Map<string, FileResult>();
  private readonly members = new Map<Input, readonly Input[]>();

  constructor(private readonly cache: CacheFolder | undefined) {}

  get(key: string): FileResult | undefined {
    // `add` wrote it.
    const result = this.results.get(key) ?? (this.cache?.read(key) as FileResult | undefined);
    if (result) this.results.set(key, result);
    return result;
  }

  /** A failure may be an accident, so its result is not kept. */
  add(result: FileResult): void {
    if (result.origin === undefined || result.failures.length > 0) return;
    this.results.set(keyOf(result), result);
    if (this.persists) this.cache?.write(keyOf(result), result, result.path);
  }

  /** A bundle is named after its members, so one that is stored never has to be written again. */
  readonly bundles: Bundles = {
    get: (bundle) => {
      // `set` wrote it.
      const members = this.members.get(bundle) ?? (this.cache?.read(bundle) as Input[] | undefined);
      if (members) this.members.set(bundle, members);
      return members;
    },
    set: (bundle, members) => {
      if (this.bundles.get(bundle)) return;
      this.members.set(bundle, members);
      this.cache?.write(bundle, members);
    },
  };
}
