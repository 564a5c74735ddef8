import { keyOf, type FileResult } from '../linters/linter.js';
import type { CacheFile } from './cache-file.js';

/** The latest result of each file, from this process or an earlier one. Whether it still holds is for others to see. */
export class ResultStore {
  private loaded: Map<string, FileResult> | undefined;
  private isSaved = true;

  constructor(private readonly cache: CacheFile | undefined) {}

  private get results(): Map<string, FileResult> {
    return (this.loaded ??= new Map(this.cache?.load().map((result) => [keyOf(result), result])));
  }

  get(key: string): FileResult | undefined {
    return this.results.get(key);
  }

  /** A failure may be an accident, so its result is not kept. */
  add(result: FileResult): void {
    if (result.origin === undefined || result.failures.length > 0) return;
    this.results.set(keyOf(result), result);
    this.isSaved = false;
  }

  save(): void {
    if (!this.isSaved) this.cache?.save(this.results.values());
    this.isSaved = true;
  }
}
