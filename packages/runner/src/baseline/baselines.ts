import { memoize, type FileSystem } from '@erlint/project';
import { dirname, join, resolve } from 'node:path';
import type { FileReport } from '../findings.js';
import { readSource } from '../linters/read-source.js';
import { displayPath } from '../paths.js';
import type { SessionOptions } from '../session-options.js';
import type { SourceLines } from '../source-lines.js';
import { entryOf, matcherOf, parseBaseline, type Baseline } from './baseline.js';

export const BASELINE_NAME = 'erlint-baseline.json';

/** Finds the baseline of each module: the one that the options name, or else the nearest. */
export class Baselines {
  constructor(
    private readonly options: Pick<SessionOptions, 'cwd' | 'baseline'>,
    private readonly files: FileSystem,
    private readonly sources: SourceLines,
  ) {}

  /** The path of the baseline for the modules in a folder, if they have one. */
  readonly of: (folder: string) => string | undefined = memoize((folder: string) => {
    const { cwd, baseline } = this.options;
    if (baseline !== undefined) return baseline === false ? undefined : resolve(cwd, baseline);
    const path = join(folder, BASELINE_NAME);
    if (this.files.read(path, 0)) return path;
    return dirname(folder) === folder ? undefined : this.of(dirname(folder));
  });

  async read(path: string): Promise<Baseline> {
    const name = displayPath(path, this.options.cwd);
    const content = readSource(this.files, path, name);
    return { path, content, entries: await parseBaseline(path, content, name) };
  }

  /** Takes out the findings that a baseline has recorded. */
  async apply(reports: readonly FileReport[]): Promise<{ files: FileReport[]; baselined: number }> {
    const matcherAt = memoize(async (path: string) => matcherOf((await this.read(path)).entries));
    const files: FileReport[] = [];
    let baselined = 0;
    for (const { path, diagnostics } of reports) {
      const baseline = this.of(dirname(path));
      const isRecorded = baseline === undefined ? undefined : await matcherAt(baseline);
      const left = diagnostics.filter((finding) => !isRecorded?.(entryOf(finding, this.sources)));
      baselined += diagnostics.length - left.length;
      files.push({ path, diagnostics: left });
    }
    return { files, baselined };
  }
}
