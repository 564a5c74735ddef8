import { basename, dirname, extname } from 'node:path';
import { readApplication, readTermFile, signatureOf, summarize } from '@erlint/core';
import type {
  ApplicationInfo,
  ModuleEntry,
  ModuleSummary,
  ProjectView,
  TransformDeclaration,
} from '@erlint/core';
import { SourceFile } from '@erlint/syntax';
import { readBeam } from './beam/beam-file.js';
import type { ModuleLocation } from './code-path.js';
import type { Files } from './files/files.js';
import { lazy, memoize } from './memo.js';
import { settingsFilesOf, termFilesOf } from './other-files.js';
import type { Project } from './project.js';
import type { Scope } from './scope.js';

type Transforms = ReadonlyMap<string, TransformDeclaration> | undefined;

export type ReadSummary = (transforms: Transforms) => ModuleSummary | undefined;

/** Supplies a module's summary: from a result that is at hand, or else by calling `read`. */
export type Summaries = (path: string, read: ReadSummary) => ModuleSummary | undefined;

/** The modules of one project and of what it can see, for the rules that look across modules. */
export class ProjectModules {
  constructor(
    private readonly files: Files,
    private readonly project: Project,
    private readonly scope: Scope,
  ) {}

  get release(): Scope['release'] {
    return this.scope.release;
  }

  /** One module may be seen from several projects and releases. This tells them apart. */
  get identity(): string {
    return `${this.project.layout.root} ${this.release.number}`;
  }

  /** The project's own, without those that are generated. */
  readonly paths = lazy((): readonly string[] =>
    this.ownLocations().flatMap(({ path }) => (path.endsWith('.erl') ? path : [])),
  );

  /** Its headers and its own files of terms. */
  readonly otherPaths = lazy((): readonly string[] => [
    ...this.project.headers(),
    ...termFilesOf(this.files, this.project),
  ]);

  view(summaries: Summaries): ProjectView {
    const entryOf = (location: ModuleLocation): ModuleEntry => this.entryOf(location, summaries);
    return {
      locate: (name) => this.scope.codePath.locate(name).map(entryOf),
      entryOf: (path) => entryOf(this.locationOf(path)),
      ownModules: () => this.ownLocations().map(entryOf),
      ownHeaders: this.project.headers,
      termFiles: this.termFiles,
      mayExist: (name, inTests) => this.scope.gaps?.mayExist(name, inTests) ?? false,
      application: this.application,
    };
  }

  private ownLocations(): ModuleLocation[] {
    return [...this.project.modules().values()].flat().map(({ path }) => this.locationOf(path));
  }

  private locationOf(path: string): ModuleLocation {
    const set = this.project.sourceSetOf(dirname(path));
    return { path, set, application: set.application?.name, isOwn: true };
  }

  private entryOf(location: ModuleLocation, summaries: Summaries): ModuleEntry {
    const { path, set, application, isOwn } = location;
    const name = basename(path, extname(path));
    const { mayExportAllInTests } = this.project;
    return {
      name,
      path,
      application,
      origin: isOwn ? 'project' : 'dependency',
      isTest: set?.isTest ?? false,
      get exportsAllInTests() {
        return isOwn && mayExportAllInTests();
      },
      get hasUnknownOptions() {
        return set?.builds().options.unknown !== undefined;
      },
      xrefIgnores: set?.xrefIgnores ?? [],
      summary: () =>
        /\.[xy]rl$/.test(path)
          ? undefined
          : summaries(path, (transforms) => this.read(name, location, transforms)),
    };
  }

  private read(name: string, location: ModuleLocation, transforms: Transforms): ModuleSummary | undefined {
    const { scope } = this;
    // Asked for its own sake: the summary then depends on where the module is and how it is compiled.
    scope.locate(name);
    if (location.set === undefined) return summaryOfBeam(scope.read(location.path) ?? new Uint8Array());
    const { compilerOptions } = scope.compilationOf(location.path, location.set);
    return summarize(
      (attributesOnly) => scope.parse(location, attributesOnly),
      compilerOptions,
      scope.release,
      transforms,
    );
  }

  private readonly application = memoize((name: string): ApplicationInfo | undefined => {
    const file = this.project.layout.applications.find((one) => one.name === name)?.resourceFile;
    if (!file?.endsWith('.app.src')) return undefined;
    return readApplication(this.sourceAt(file));
  });

  private readonly termFiles = lazy(() =>
    settingsFilesOf(this.files, this.project).map((file) => readTermFile(this.sourceAt(file))),
  );

  private sourceAt(path: string): SourceFile {
    return new SourceFile(path, this.files.readText(path) ?? '');
  }
}

function summaryOfBeam(bytes: Uint8Array): ModuleSummary | undefined {
  const functions = readBeam(bytes, (beam) => beam.exports().map(signatureOf));
  return functions && { isComplete: true, functions, callbacks: [], deprecations: {}, conditional: [] };
}
