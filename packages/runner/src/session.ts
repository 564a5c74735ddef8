import { defaultCacheFolder, type ConfigLoader, type Configuration } from '@erlint/config';
import type { Release } from '@erlint/otp';
import { disk, isWithin, type FileSystem, type Workspace } from '@erlint/project';
import { decodeSource, HeaderCache, parseModule, type ParsedModule } from '@erlint/syntax';
import { resolve } from 'node:path';
import { Baselines } from './baseline/baselines.js';
import { withMoves } from './baseline/moves.js';
import { CacheFile } from './cache/cache-file.js';
import { ResultStore } from './cache/result-store.js';
import { withoutRepeats } from './findings.js';
import { encode } from './fixes/encode.js';
import type { FileFix } from './fixes/fix-file.js';
import { ProjectLinter, type ProjectSetup } from './linters/project-linter.js';
import { lintProject, type ProjectResults } from './lint-project.js';
import { summarise, type Run } from './run.js';
import { setupOf, type SessionOptions } from './session-options.js';
import { Snapshot } from './snapshot.js';
import { SourceLines } from './source-lines.js';
import { addTime } from './timings.js';
import { lintAll } from './workers/lint-all.js';

export interface ProjectRun extends Run {
  /** How many findings the baseline hid. */
  readonly baselined: number;
  /** How many files had to be linted, as no earlier result held. */
  readonly linted: number;
}

export interface FixOptions {
  readonly unsafe?: boolean | undefined;
}

/**
 * Lints a project once or again and again, each time only what has changed. It has to be told of changes.
 * The paths that it gives are absolute.
 */
export class Session {
  private readonly headerCache = new HeaderCache();
  private readonly store: ResultStore;
  private setup: ProjectSetup;
  private snapshot: Snapshot;

  constructor(
    readonly options: SessionOptions,
    private readonly saved: FileSystem = disk,
  ) {
    this.setup = setupOf(options);
    const folder =
      options.cache && !options.timing ? defaultCacheFolder(this.setup.workspace.env) : undefined;
    this.store = new ResultStore(
      folder ? new CacheFile(resolve(options.cwd, folder), options.cwd) : undefined,
    );
    this.snapshot = new Snapshot(this.openLinter(undefined), this.store);
  }

  /** As they are now, unsaved files included. */
  get workspace(): Workspace {
    return this.snapshot.linter.workspace;
  }

  get loader(): ConfigLoader {
    return this.snapshot.linter.loader;
  }

  configurationFor(path: string): Promise<Configuration> {
    return this.loader.forFile(path);
  }

  /** A file's forms, read with the options that it would be linted with. */
  async parse(file: string): Promise<{ module: ParsedModule; release: Release }> {
    const { linter } = this.snapshot;
    const path = resolve(this.options.cwd, file);
    const content = linter.read(path);
    const configuration = await this.configurationFor(path);
    const number = linter.releaseOf(path, configuration);
    const { parseOptions, release } = this.workspace.compilationOf(path, number, content, configuration);
    return { module: parseModule({ ...parseOptions, path: file, content }), release };
  }

  sourceLines(): SourceLines {
    return new SourceLines(this.options.cwd, this.snapshot.linter.files);
  }

  /** Lints these modules and headers, or else all that the options ask for. Ignored files get no entry. */
  async lint(files?: readonly string[]): Promise<ProjectRun> {
    const { snapshot } = this;
    const sources = this.sourceLines();
    const lintedBefore = snapshot.linted;
    const { results, notices, leftOut, timings } = await this.results(snapshot, files);
    const run = summarise(results, notices, leftOut);
    timings.forEach((time, phase) => addTime(run.timings, phase, time));
    const baselines = new Baselines(this.options, this.saved, sources);
    const { files: left, baselined } = await baselines.apply(withoutRepeats(run.files));
    return { ...run, files: left, baselined, linted: snapshot.linted - lintedBefore };
  }

  /** Works out what fixing would make of each file that has something to fix. It writes nothing. */
  async fix({ unsafe = false }: FixOptions, files?: readonly string[]): Promise<Map<string, FileFix>> {
    const { snapshot } = this;
    const { results } = await this.results(snapshot, files);
    const tasks = results.flatMap(({ path, diagnostics: findings, origin }) =>
      origin && findings.some(({ fix }) => fix && (fix.safe || unsafe))
        ? { path, fix: { unsafe, findings, stamp: origin.stamp } }
        : [],
    );
    const fixed = await lintAll(snapshot.linter, tasks, this.options);
    const fixes = new Map(fixed.map(({ path, fix, failures }) => [path, fix ?? { remarks: failures }]));
    const sources = this.sourceLines();
    const baselines = new Baselines(this.options, this.saved, sources);
    return withMoves(fixes, { reports: withoutRepeats(results), baselines, sources, unsafe });
  }

  /** The file's text with all fixes applied, or nothing if that is the text it has. */
  async fixText(path: string, options: FixOptions = {}): Promise<string | undefined> {
    const [fix] = (await this.fix(options, [path])).values();
    return fix?.change && decodeSource(fix.change.after).text;
  }

  /** From now on the file has this content, whatever is on disk. `undefined` goes back to the disk. */
  setBuffer(file: string, content: string | Uint8Array | undefined): void {
    const path = resolve(this.options.cwd, file);
    const buffers = new Map(this.setup.buffers);
    const isEdit = buffers.delete(path) && content !== undefined && /\.[eh]rl$/.test(path);
    if (content !== undefined) buffers.set(path, typeof content === 'string' ? bytesOf(content) : content);
    this.setup = { ...this.setup, buffers };
    const linter = this.openLinter(this.loader);
    this.snapshot = isEdit ? this.snapshot.afterEdit(path, linter) : new Snapshot(linter, this.store);
  }

  /** These files or folders changed on disk. Without any, anything may have. */
  invalidate(paths?: readonly string[]): void {
    const changed = paths?.map((path) => resolve(this.options.cwd, path));
    const keepsLoader =
      changed && !this.loader.files().some((file) => changed.some((path) => isWithin(path, file)));
    this.snapshot = new Snapshot(this.openLinter(keepsLoader ? this.loader : undefined), this.store);
  }

  private async results(snapshot: Snapshot, files: readonly string[] | undefined): Promise<ProjectResults> {
    const paths = files?.map((file) => resolve(this.options.cwd, file));
    const { elvisFiles } = this.options;
    const results = elvisFiles
      ? await (await import('./lint-as-elvis.js')).lintAsElvis(snapshot, paths ?? elvisFiles, this.options)
      : await lintProject(snapshot, paths, this.options);
    if (snapshot.linter.setup.buffers.size === 0) this.store.save();
    return results;
  }

  private openLinter(loader: ConfigLoader | undefined): ProjectLinter {
    return new ProjectLinter(this.setup, loader, this.headerCache, this.saved);
  }
}

/** An editor's text, as the file would be saved: in Latin-1 if its `coding` comment says so. */
function bytesOf(text: string): Uint8Array {
  return encode(text, decodeSource(text).encoding === 'latin-1' ? 'latin-1' : 'utf-8') ?? Buffer.from(text);
}
