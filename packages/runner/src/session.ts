import { defaultCacheFolder, type ConfigLoader, type Configuration } from '@erlint/config';
import type { Release } from '@erlint/otp';
import { disk, isWithin, type FileSystem, type Workspace } from '@erlint/project';
import { decodeSource, HeaderCache, parseModule, type ParsedModule } from '@erlint/syntax';
import { resolve } from 'node:path';
import { Baselines } from './baseline/baselines.js';
import { withMoves } from './baseline/moves.js';
import { CacheFolder } from './cache/cache-folder.js';
import { ResultStore } from './cache/result-store.js';
import { withoutRepeats } from './findings.js';
import { encode } from './fixes/encode.js';
import type { FileFix } from './fixes/fix-file.js';
import type { Order } from './linters/linter.js';
import { ProjectLinter } from './linters/project-linter.js';
import type { ProjectSetup } from './linters/setup.js';
import { checkProject, type Checked } from './pipeline.js';
import type { Run } from './run.js';
import { setupOf, type SessionOptions } from './session-options.js';
import { SourceLines } from './source-lines.js';
import { Results } from './stages/results.js';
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
  private readonly cache: CacheFolder | undefined;
  private readonly store: ResultStore;
  private buffers = new Map<string, Uint8Array>();
  private setup: ProjectSetup;
  private results: Results;

  constructor(
    readonly options: SessionOptions,
    private readonly saved: FileSystem = disk,
  ) {
    const { cwd, paths = [], elvisFiles } = options;
    const setup = setupOf(options);
    const folder = options.cache && !options.timing ? defaultCacheFolder(setup.workspace.env) : undefined;
    this.cache = folder ? new CacheFolder(resolve(cwd, folder), cwd) : undefined;
    this.store = new ResultStore(this.cache);
    const hasFolders = paths.length === 0 || paths.some((path) => saved.list(resolve(cwd, path)));
    this.setup = { ...setup, isWitnessed: this.cache !== undefined && hasFolders && !elvisFiles };
    this.results = this.afresh(undefined);
  }

  /** As they are now, unsaved files included. */
  get workspace(): Workspace {
    return this.results.linter.workspace;
  }

  get loader(): ConfigLoader {
    return this.results.linter.loader;
  }

  configurationFor(path: string): Promise<Configuration> {
    return this.loader.forFile(path);
  }

  /** A file's forms, read with the options that it would be linted with. */
  async parse(file: string): Promise<{ module: ParsedModule; release: Release }> {
    const { linter } = this.results;
    const path = resolve(this.options.cwd, file);
    const content = linter.read(path);
    const configuration = await this.configurationFor(path);
    const number = linter.releaseOf(path, configuration);
    const { parseOptions, release } = this.workspace.compilationOf(path, number, content, configuration);
    return { module: parseModule({ ...parseOptions, path: file, content }), release };
  }

  sourceLines(): SourceLines {
    return new SourceLines(this.options.cwd, this.results.linter.files);
  }

  /** Lints these modules and headers, or else all that the options ask for. Ignored files get no entry. */
  async lint(files?: readonly string[], order?: Pick<Order, 'withoutFixes'>): Promise<ProjectRun> {
    const { results } = this;
    const sources = this.sourceLines();
    const lintedBefore = results.linted;
    const run = files ? (await this.check(results, files, order)).run : await this.checkOrRecall(results);
    const baselines = new Baselines(this.options, this.saved, sources);
    const { files: left, baselined } = await baselines.apply(withoutRepeats(run.files));
    return { ...run, files: left, baselined, linted: results.linted - lintedBefore };
  }

  /** Works out what fixing would make of each file that has something to fix. It writes nothing. */
  async fix({ unsafe = false }: FixOptions, files?: readonly string[]): Promise<Map<string, FileFix>> {
    const { linter } = this.results;
    const { results } = await this.check(this.results, files);
    const tasks = results.flatMap(({ path, diagnostics: findings, origin }) =>
      origin && findings.some(({ fix }) => fix && (fix.safe || unsafe))
        ? { path, fix: { unsafe, findings, stamp: origin.stamp } }
        : [],
    );
    const fixed = await lintAll(linter, tasks, this.options);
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
    const bytes = typeof content === 'string' ? bytesOf(content) : content;
    const isEdit = this.buffers.has(path) && bytes !== undefined && /\.[eh]rl$/.test(path);
    // To work out a large project again at each keystroke would take longer than to lint the module.
    const keepsLinter = isEdit && !this.workspace.mayHaveRead(path);
    if (!keepsLinter) this.buffers = new Map(this.buffers);
    if (bytes === undefined) this.buffers.delete(path);
    else this.buffers.set(path, bytes);
    this.setup = { ...this.setup, buffers: this.buffers, isWitnessed: false };
    this.store.persists = this.buffers.size === 0;
    const linter = keepsLinter ? this.results.linter : this.openLinter(this.loader);
    this.results = isEdit
      ? this.results.afterEdit(path, linter)
      : new Results(linter, this.store, this.options);
  }

  /** These files or folders changed on disk. Without any, anything may have. */
  invalidate(paths?: readonly string[]): void {
    const changed = paths?.map((path) => resolve(this.options.cwd, path));
    const keepsLoader =
      changed && !this.loader.files().some((file) => changed.some((path) => isWithin(path, file)));
    this.results = this.afresh(keepsLoader ? this.loader : undefined);
  }

  private async checkOrRecall(results: Results): Promise<Run> {
    const { cache } = this;
    const { setup, loader, witness } = results.linter;
    // The cache may lie in the project, where making it later would count as a change.
    if (!witness || !cache?.prepare()) return (await this.check(results)).run;
    const { LastRun } = await import('./cache/last-run.js');
    const lastRun = new LastRun(cache, setup, loader);
    const recalled = await lastRun.recall(this.saved);
    if (recalled) return recalled;
    const { run, consulted } = await this.check(results);
    await lastRun.remember(run, witness, consulted);
    if (!setup.workspace.paths?.length) cache.dropUnused();
    return run;
  }

  private async check(results: Results, files?: readonly string[], order?: Order): Promise<Checked> {
    const paths = files?.map((file) => resolve(this.options.cwd, file));
    const { elvisFiles } = this.options;
    if (!elvisFiles) return checkProject(results, paths, order);
    return (await import('./elvis-pipeline.js')).checkAsElvis(results, paths ?? elvisFiles);
  }

  private afresh(loader: ConfigLoader | undefined): Results {
    return new Results(this.openLinter(loader), this.store, this.options);
  }

  private openLinter(loader: ConfigLoader | undefined): ProjectLinter {
    const { headerCache, store } = this;
    return new ProjectLinter(this.setup, { loader, headerCache, bundles: store.bundles }, this.saved);
  }
}

/** An editor's text, as the file would be saved: in Latin-1 if its `coding` comment says so. */
function bytesOf(text: string): Uint8Array {
  return encode(text, decodeSource(text).encoding === 'latin-1' ? 'latin-1' : 'utf-8') ?? Buffer.from(text);
}
