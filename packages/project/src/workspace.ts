import { delimiter, dirname, relative, resolve } from 'node:path';
import { ErlintError } from '@erlint/core';
import { loadRelease } from '@erlint/otp';
import { formatTerm, HeaderCache, listElements, type FileContent, type Term } from '@erlint/syntax';
import { CodePath, type Libraries } from './code-path.js';
import { isEscript } from './escripts.js';
import { disk, type FileSystem } from './files/file-system.js';
import { Files } from './files/files.js';
import { isWithin } from './files/paths.js';
import { Selection, withoutAliases, type LeftOut, type Met } from './find-files.js';
import { hashOf } from './hash.js';
import { Inputs, questionOf, type Bundles, type Input, type Tracked } from './inputs.js';
import { noticesOf } from './knowledge/notices.js';
import type { Notice, SourceSet } from './layout/layout.js';
import { lazy, memoize, memoizeByAll } from './memo.js';
import { readErlcSetting, type Configured, type ErlcSetting } from './options/configured.js';
import { readTerm } from './options/consult.js';
import { optionsFrom } from './options/options.js';
import { installationNamed, installationOnPath, type Installation } from './otp/installation.js';
import { OtpLibrary } from './otp/library.js';
import { chooseRelease, releaseGiven, type ReleaseChoice } from './otp/release-choice.js';
import { otherFilesToLint } from './other-files.js';
import { ProjectModules } from './project-modules.js';
import type { Project } from './project.js';
import { Projects } from './projects.js';
import { Scope, type Compilation, type ScopeSurroundings } from './scope.js';

/** Plain data: a worker that is given the same opens the same workspace. */
export interface WorkspaceOptions {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** What the user asked to have linted. Without any, the current folder. */
  readonly paths?: readonly string[] | undefined;
  /** Pass over a file among `paths` that the current folder would not stand for. */
  readonly forceExclude?: boolean | undefined;
  /** Look for no project, and find only what erlc would. */
  readonly erlc?: boolean | undefined;
  readonly otp?: number | undefined;
  /** A folder or `none`. Without it, the PATH is searched. */
  readonly otpRoot?: string | undefined;
  readonly profiles?: readonly string[] | undefined;
  /** From the command line, `-I` and `-D` among them. Include folders are absolute. */
  readonly compilerOptions?: readonly Term[] | undefined;
  /** `-pa` and `-pz`, absolute. */
  readonly codePath?: readonly string[] | undefined;
}

/**
 * The projects that a run touches, as they are when first looked at. It reads only what is asked about,
 * so to see a change, open another.
 */
export class Workspace {
  private readonly files: Files;
  private readonly inputs: Inputs;
  private readonly paths: readonly string[];
  private readonly projects: Projects | undefined;
  private readonly libraries: Libraries;
  private readonly surroundings: ScopeSurroundings;
  /** What the user should hear once, whatever is linted. */
  readonly notices: string[] = [];

  constructor(
    private readonly options: WorkspaceOptions,
    fileSystem: FileSystem = disk,
    headerCache = new HeaderCache(),
    bundles: Bundles = new Map(),
  ) {
    const { cwd, env, paths = [], profiles = [] } = options;
    const inputs = (this.inputs = new Inputs(options.erlc ? undefined : bundles));
    const files = (this.files = new Files(fileSystem, cwd));
    this.paths = (paths.length > 0 ? paths : ['.']).map((path) => resolve(cwd, path));
    const context = { files, profiles, env, shown: (path: string) => relative(cwd, path) || '.' };
    this.projects = options.erlc ? undefined : new Projects(context, cwd, this.paths);
    this.libraries = {
      beamFolders: options.codePath ?? [],
      libraryFolders: (env.ERL_LIBS ?? '')
        .split(delimiter)
        .flatMap((folder) => (folder ? resolve(cwd, folder) : [])),
    };
    this.surroundings = {
      ...context,
      inputs,
      cwd,
      headerCache,
      givenOptions: optionsFrom('the command line', options.compilerOptions ?? []),
      environmentOptions: optionsFrom('ERL_COMPILER_OPTIONS', this.environmentOptions()),
      readHeader: (path) => {
        inputs.note('file', path);
        return this.headerAt(path);
      },
      variable: (name) => {
        inputs.note('variable', name);
        return env[name];
      },
    };
  }

  /** The absolute paths of the files to lint, sorted. A file that is named is taken as it is, present or not. */
  findFiles(): string[] {
    const found = this.met().flatMap(({ path, reason }) => (reason === undefined ? path : []));
    return withoutAliases(this.files, [...new Set(found)]).sort();
  }

  /** The project's own modules and escripts that `findFiles` met and passed over, sorted. */
  leftOut(): LeftOut[] {
    const reasons = new Map(this.met().map(({ path, reason }) => [path, reason]));
    for (const { path, reason } of this.met()) if (reason === undefined) reasons.delete(path);
    return [...reasons.keys()].sort().map((path) => ({ path, reason: reasons.get(path) ?? '' }));
  }

  private readonly met = lazy((): readonly Met[] => {
    const { files, projects } = this;
    const { cwd, forceExclude } = this.options;
    if (projects === undefined) return this.paths.map((path) => ({ path, reason: undefined }));
    const bareRun = lazy(() => new Selection(files, projects, cwd));
    return this.paths.flatMap((path) => {
      if (!files.isFolder(path)) {
        const isExcluded = forceExclude && isWithin(cwd, path) && !bareRun().takes(path);
        return [{ path, reason: isExcluded ? 'no part of a run without paths' : undefined }];
      }
      const below = new Selection(files, projects, path).survey();
      const hasHeaders = (): boolean =>
        otherFilesToLint(files, projects, path, []).some((each) => each.endsWith('.hrl'));
      if (below.length === 0 && !hasHeaders())
        throw new ErlintError(`${path}: no Erlang files in this folder`);
      return below;
    });
  });

  /** Beside what `findFiles` found: the headers and term files in the same folders, and the files that rules name. */
  findOtherFiles(found: readonly string[], isNamed?: (path: string) => boolean): string[] {
    const { files, projects } = this;
    const others = this.paths.flatMap((folder) => {
      if (projects === undefined || !files.isFolder(folder)) return [];
      const modules = found.filter((path) => isWithin(folder, path));
      return otherFilesToLint(files, projects, folder, modules, isNamed);
    });
    const known = new Set(found);
    return withoutAliases(files, [...new Set(others)])
      .filter((path) => !known.has(path))
      .sort();
  }

  /** `configured` is what the configuration says for the file. */
  releaseFor(path: string, configured?: number): ReleaseChoice {
    if (this.options.otp !== undefined) return releaseGiven(this.options.otp, 'given with --otp');
    if (configured !== undefined) return releaseGiven(configured, 'set in the configuration');
    return this.releaseIn(this.projects && dirname(path));
  }

  /** How to check a file. Its content tells whether it is an escript, which no build tool compiles. */
  compilationOf(
    path: string,
    release: number,
    content: FileContent = '',
    configured: Configured = {},
  ): Compilation {
    this.inputs.note('setup', path, release);
    const scope = this.scopeOf(path, release, configured);
    if (this.projects === undefined) return scope.compilationOf(path, undefined);
    const traits = {
      releaseIsAssumed: this.releaseFor(path, configured.otp).isAssumed,
      definesTest: holds(content, '\n-define(TEST,'),
    };
    if (!isEscript(path, content)) return scope.compilationOf(path, this.sourceSetOf(path), traits);
    const compilation = scope.compilationOf(path, undefined, traits);
    return { ...compilation, parseOptions: { ...compilation.parseOptions, escript: true } };
  }

  /** What the user should hear once about the project of this file. Files that are alike give the same array. */
  noticesFor(path: string, release: number, configured: Configured = {}): readonly Notice[] {
    return this.noticesIn(this.scopeOf(path, release, configured));
  }

  /** The same object for all files of one project. There is none for `erlint erlc`. */
  modulesAround(path: string, release: number, configured: Configured = {}): ProjectModules | undefined {
    return this.modulesIn(this.scopeOf(path, release, configured));
  }

  /** Whether anything that it has worked out may rest on the content of this file. */
  mayHaveRead(path: string): boolean {
    return this.files.mayHaveRead(path);
  }

  /** Does some work, and tells what it asked of this workspace and of the compilations that it handed out. */
  track<Value>(work: () => Value): Tracked<Value> {
    return this.inputs.track(work);
  }

  /**
   * The present answer to an input. As long as all its inputs answer as they did and the configuration is the same,
   * a result stands.
   */
  answer(input: Input): FileContent | undefined {
    const question = questionOf(input);
    switch (question[0]) {
      case 'file':
        // The bytes that went into the result, even if the file has changed since.
        return this.headerAt(question[1]);
      case 'bundle':
        // It has no answer of its own. Those of its members count.
        return undefined;
      case 'folder':
        return String(this.files.isFolder(question[1]));
      case 'variable':
        return this.options.env[question[1]];
      case 'setup': {
        const [, path, release] = question;
        const description = this.describe(this.scopeOf(path, release), path, this.sourceSetOf(path));
        return description + String(this.releaseFor(path).isAssumed);
      }
      case 'module': {
        const [, root, release, name] = question;
        const scope = this.scopes(this.projects?.at(root), release, undefined);
        return scope.codePath
          .locate(name)
          .map(({ path, set }) => path + this.describe(scope, path, set))
          .join();
      }
      case 'gap': {
        const [, root, release, folder, inTests, missing] = question;
        const project = this.projects?.at(root);
        const set = folder === null ? undefined : project?.sourceSetOf(folder);
        return JSON.stringify(
          this.scopes(project, release, undefined).gaps?.whyMissing(missing, { set, inTests }),
        );
      }
      case 'fitting':
        return this.projects?.at(question[1]).headersFitting(question[2]).join();
    }
  }

  private describe(scope: Scope, path: string, set: SourceSet | undefined): string {
    return this.descriptions(scope, scope.compilationOf(path, set), set);
  }

  private readonly descriptions = memoizeByAll(
    (scope: Scope, compilation: Compilation, set: SourceSet | undefined) =>
      hashOf(
        JSON.stringify([
          scope.description(),
          set && [set.application?.name, set.tool?.name, set.isTest],
          [compilation.ofBuild.isGuess, compilation.ofBuild.unknownIncludes],
          [compilation, compilation.environment.testBuild?.()].map(
            (build) =>
              build && [
                build.compilerOptions.map((option) => formatTerm(option)),
                build.environment.unknownOptions,
              ],
          ),
        ]),
      ),
  );

  private readonly releaseIn = memoize((folder: string | undefined) =>
    chooseRelease(this.files, folder, this.installation),
  );
  private readonly noticesIn = memoize(({ codePath: { project }, release }: Scope) =>
    project ? noticesOf(project.layout, release.number) : [],
  );
  private readonly modulesIn = memoize(
    (scope: Scope) => scope.codePath.project && new ProjectModules(this.files, scope.codePath.project, scope),
  );
  private readonly headerAt = memoize((path: string) => this.files.read(path));

  private sourceSetOf(path: string): SourceSet | undefined {
    return this.projects?.ofFile(path).sourceSetOf(dirname(path));
  }

  private scopeOf(path: string, release: number, { erlc }: Configured = {}): Scope {
    return this.scopes(this.projects?.ofFile(path), release, erlc?.length ? erlc : undefined);
  }

  private readonly scopes = memoizeByAll(
    (project: Project | undefined, release: number, erlc: readonly ErlcSetting[] | undefined): Scope =>
      new Scope(
        this.surroundings,
        this.codePaths(project, erlc),
        this.otpLibrary(release),
        this.configured(erlc),
      ),
  );

  private readonly codePaths = memoizeByAll(
    (project: Project | undefined, erlc: readonly ErlcSetting[] | undefined) => {
      const beamFolders = [
        ...this.libraries.beamFolders,
        ...this.configured(erlc).flatMap(({ codePath }) => codePath),
      ];
      return new CodePath(this.files, { ...this.libraries, beamFolders }, project, this.projects);
    },
  );

  private readonly configured = memoize((erlc: readonly ErlcSetting[] = []) => erlc.map(readErlcSetting));

  private readonly otpLibrary = memoize((release: number): OtpLibrary => {
    const installation = this.installation();
    // The headers of another release serve only when the user names them.
    const serves = this.options.otpRoot !== undefined || installation?.release === release;
    return new OtpLibrary(this.files, loadRelease(release), serves ? installation : undefined);
  });

  private readonly installation = lazy((): Installation | undefined => {
    const { cwd, env, otpRoot } = this.options;
    if (otpRoot === undefined) return installationOnPath(this.files, env.PATH ?? env.Path ?? '');
    return otpRoot === 'none' ? undefined : installationNamed(this.files, resolve(cwd, otpRoot));
  });

  private environmentOptions(): readonly Term[] {
    const text = this.options.env.ERL_COMPILER_OPTIONS?.trim();
    const term = text ? readTerm(text) : undefined;
    if (text && !term) this.notices.push('ERL_COMPILER_OPTIONS is not an Erlang term, and is ignored');
    return term ? (listElements(term) ?? [term]) : [];
  }
}

function holds(content: FileContent, text: string): boolean {
  if (typeof content === 'string') return content.includes(text);
  return Buffer.from(content.buffer, content.byteOffset, content.length).includes(text);
}
