import { ConfigLoader, type Configuration } from '@erlint/config';
import { kindOfFile, type LintJob } from '@erlint/core';
import {
  disk,
  ENOUGH_TO_REFUSE,
  Scratch,
  withBuffers,
  Workspace,
  type Bundles,
  type FileSystem,
  type Input,
} from '@erlint/project';
import {
  decodeSource,
  parseModule,
  parseTermFile,
  SourceFile,
  type FileContent,
  type HeaderCache,
} from '@erlint/syntax';
import { basename } from 'node:path';
import { BUILT_IN_PACKS } from '../built-in-packs.js';
import { checkBuilds } from '../builds/check-builds.js';
import type { Subject } from '../builds/subject.js';
import { WitnessedDisk } from '../cache/sightings.js';
import { Stamps } from '../cache/stamps.js';
import { fixFile } from '../fixes/fix-file.js';
import { displayPath } from '../paths.js';
import { stopwatch, type Timings } from '../timings.js';
import { checkAlone } from './check-alone.js';
import { checkFile } from './check-file.js';
import { checkModule } from './check-module.js';
import type { FileResult, GatherOrder, Lessons, Linter, Task } from './linter.js';
import { readSource } from './read-source.js';
import type { ProjectSetup } from './setup.js';

type Settings = Pick<Configuration, 'file' | 'otp' | 'erlc' | 'transforms' | 'fingerprint' | 'rulesToRun'>;

/** What is costly to make, and so passes from one linter to the next. */
export interface Inheritance {
  readonly loader?: ConfigLoader | undefined;
  readonly headerCache?: HeaderCache;
  readonly bundles: Bundles;
}

/** Lints a file as its project builds it and its configuration asks. Paths are absolute. */
export class ProjectLinter implements Linter {
  readonly loader: ConfigLoader;
  readonly files: FileSystem;
  readonly witness: WitnessedDisk | undefined;
  readonly workspace: Workspace;
  readonly stamps: Stamps;
  private readonly scratch = new Scratch();

  /** A linter sees each file as it first found it. */
  constructor(
    readonly setup: ProjectSetup,
    private readonly inherited: Inheritance,
    base: FileSystem = disk,
  ) {
    this.loader = inherited.loader ?? new ConfigLoader(setup.config, BUILT_IN_PACKS);
    this.witness = setup.isWitnessed ? new WitnessedDisk(base) : undefined;
    const saved = this.witness ?? base;
    this.files = setup.buffers.size === 0 ? saved : withBuffers(saved, setup.buffers);
    // While rebar.config is being typed, the project stays as it was saved.
    const lastSaved = [...setup.buffers]
      .filter(([path, content]) => isBrokenBuildFile(path, content))
      .map(([path]) => [path, saved.read(path) ?? new Uint8Array()] as const);
    const project = lastSaved.length === 0 ? this.files : withBuffers(this.files, new Map(lastSaved));
    this.workspace = new Workspace(setup.workspace, project, inherited.headerCache, inherited.bundles);
    this.stamps = new Stamps(this.workspace, inherited.bundles);
  }

  async lint({ path, fix, gather, withoutFixes }: Task): Promise<FileResult> {
    const configuration = await this.configurationOf(path, gather);
    const timings: Timings | undefined = this.setup.timing ? new Map() : undefined;
    const content = this.read(path, fix ? undefined : this.scratch);
    const { value: result, inputs } = this.workspace.track(() =>
      this.check(path, content, configuration, { timings, withoutFixes }),
    );
    const stamp = this.stampOf(path, content, configuration, inputs);
    const lint = (version: FileContent): FileResult => this.check(path, version, configuration);
    const findings = fix?.stamp === stamp ? fix.findings : result.diagnostics;
    return {
      ...result,
      origin: { inputs, stamp },
      timings,
      fix: fix && fixFile(content, findings, lint, fix.unsafe),
    };
  }

  learn({ bundles, sightings }: Lessons): void {
    for (const [bundle, members] of bundles) this.inherited.bundles.set(bundle, members);
    for (const sighting of sightings) this.witness?.add(sighting);
  }

  /** Whether linting the file again would give the same. */
  async stillHolds({ path, origin }: FileResult, gather?: GatherOrder): Promise<boolean> {
    if (origin === undefined) return false;
    const configuration = await this.configurationOf(path, gather);
    const content = this.files.read(path, ENOUGH_TO_REFUSE, this.scratch);
    return (
      content !== undefined && origin.stamp === this.stampOf(path, content, configuration, origin.inputs)
    );
  }

  /** To gather facts for another file, a file borrows that one's configuration, cut down to the rules concerned. */
  private async configurationOf(path: string, gather: GatherOrder | undefined): Promise<Settings> {
    const configuration = await this.loader.forFile(gather?.like ?? path);
    if (gather === undefined) return configuration;
    const { file, otp, erlc, transforms } = configuration;
    const rules = configuration.rulesFor(gather.like).filter(({ name }) => gather.rules.includes(name));
    const fingerprint = configuration.fingerprint + JSON.stringify(rules.map(({ options }) => options));
    return { file, otp, erlc, transforms, fingerprint, rulesToRun: () => rules };
  }

  read(path: string, scratch?: Scratch): Uint8Array {
    return readSource(this.files, path, displayPath(path, this.setup.workspace.cwd), scratch);
  }

  releaseOf(path: string, configuration: Settings): number {
    return this.workspace.releaseFor(path, configuration.otp).number;
  }

  private check(
    path: string,
    content: FileContent,
    configuration: Settings,
    manner: Pick<LintJob, 'timings' | 'withoutFixes'> = {},
  ): FileResult {
    const release = this.releaseOf(path, configuration);
    const { parseOptions, ...compilation } = this.workspace.compilationOf(
      path,
      release,
      content,
      configuration,
    );
    const common = { ...manner, transforms: configuration.transforms };
    const rules = configuration.rulesToRun(path, content);
    if (this.setup.asElvis)
      return checkAlone(path, content, { ...compilation, ...common, parseOptions, rules }, this.setup);
    const kind = parseOptions.escript ? 'module' : kindOfFile(path, rules);
    if (kind !== 'module') {
      return {
        path,
        ...checkFile(path, content, { ...compilation, ...common, kind, rules }, this.setup),
      };
    }
    const subject: Subject = {
      rules,
      buildFor: (number) =>
        number === release
          ? { ...compilation, parseOptions }
          : this.workspace.compilationOf(path, number, content, configuration),
      check: (build, rules, how) => {
        const lap = stopwatch(manner.timings);
        const module = parseModule({ ...build.parseOptions, path, content });
        lap('(parse)');
        const job = { ...build, ...common, ...how, module, rules };
        return { build, module, outcome: checkModule(job, this.setup) };
      },
    };
    const assumedRelease = compilation.environment.releaseIsAssumed ? release : undefined;
    return { path, ...checkBuilds(subject, release), assumedRelease };
  }

  private stampOf(
    path: string,
    content: Uint8Array,
    configuration: Settings,
    inputs: readonly Input[],
  ): string {
    const settings = [
      this.releaseOf(path, configuration),
      configuration.file,
      configuration.fingerprint,
      this.setup.asElvis,
    ].join();
    return this.stamps.of(content, settings, inputs);
  }
}

function isBrokenBuildFile(path: string, content: Uint8Array): boolean {
  if (basename(path) !== 'rebar.config') return false;
  return parseTermFile(new SourceFile(path, decodeSource(content).text)).problems.length > 0;
}
