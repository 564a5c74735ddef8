import { delimiter, dirname, join, resolve } from 'node:path';
import { ErlintError } from '@erlint/core';
import { loadRelease } from '@erlint/otp';
import { formatTerm, HeaderCache, listElements, type FileContent, type Term } from '@erlint/syntax';
import { CodePath, type Libraries } from './code-path.js';
import { isEscript } from './escripts.js';
import { disk, type FileSystem } from './files/file-system.js';
import { Files } from './files/files.js';
import { isWithin } from './files/paths.js';
import { filesToLint, withoutAliases } from './find-files.js';
import { Inputs, questionOf, type Input, type Tracked } from './inputs.js';
import type { Notice, SourceSet } from './layout/layout.js';
import { lazy, memoize } from './memo.js';
import { noticesOf } from './notices.js';
import { readTerm } from './options/consult.js';
import { installationNamed, installationOnPath, type Installation } from './otp/installation.js';
import { OtpLibrary } from './otp/library.js';
import { chooseRelease, type ReleaseChoice } from './otp/release-choice.js';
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
  private readonly inputs = new Inputs();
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
  ) {
    const { cwd, env, paths = [], profiles = [] } = options;
    const { inputs } = this;
    const files = (this.files = new Files(fileSystem));
    this.paths = (paths.length > 0 ? paths : ['.']).map((path) => resolve(cwd, path));
    this.projects = options.erlc ? undefined : new Projects(files, profiles, cwd, this.paths);
    this.libraries = {
      beamFolders: options.codePath ?? [],
      libraryFolders: (env.ERL_LIBS ?? '')
        .split(delimiter)
        .flatMap((folder) => (folder ? resolve(cwd, folder) : [])),
    };
    this.surroundings = {
      files,
      inputs,
      cwd,
      headerCache,
      givenOptions: options.compilerOptions ?? [],
      environmentOptions: this.environmentOptions(),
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
    const { files, projects } = this;
    const found = this.paths.flatMap((path) => {
      if (projects === undefined || !files.isFolder(path)) return [path];
      const below = filesToLint(files, projects, path);
      const hasHeaders = (): boolean =>
        otherFilesToLint(files, projects, path, []).some((each) => each.endsWith('.hrl'));
      if (below.length === 0 && !hasHeaders())
        throw new ErlintError(`${path}: no Erlang files in this folder`);
      return below;
    });
    return withoutAliases(files, [...new Set(found)]).sort();
  }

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
    return chooseRelease(this.files, {
      flag: this.options.otp,
      configured,
      folder: this.projects && dirname(path),
      installation: this.installation,
    });
  }

  /** How to check a file. Its content tells whether it is an escript, which no build tool compiles. */
  compilationOf(path: string, release: number, content: FileContent = ''): Compilation {
    this.inputs.note('setup', path, release);
    const scope = this.scopeOf(path, release);
    if (this.projects === undefined || !isEscript(path, content))
      return scope.compilationOf(this.sourceSetOf(path));
    const compilation = scope.compilationOf(undefined);
    return { ...compilation, parseOptions: { ...compilation.parseOptions, escript: true } };
  }

  /** What the user should hear once about the project of this file. Files that are alike give the same array. */
  noticesFor(path: string, release: number): readonly Notice[] {
    return this.noticesIn(this.scopeOf(path, release))(this.sourceSetOf(path)?.isTest ?? false);
  }

  /** The same object for all files of one project. There is none for `erlint erlc`. */
  modulesAround(path: string, release: number): ProjectModules | undefined {
    return this.modulesIn(this.scopeOf(path, release));
  }

  /** Does some work, and tells what it asked of this workspace and of the compilations that it handed out. */
  track<Value>(work: () => Value): Tracked<Value> {
    return this.inputs.track(work);
  }

  /** The present answer to an input. As long as all its inputs answer as they did, a result stands. */
  answer(input: Input): FileContent | undefined {
    const question = questionOf(input);
    switch (question[0]) {
      case 'file':
        // The bytes that went into the result, even if the file has changed since.
        return this.headerAt(question[1]);
      case 'folder':
        return String(this.files.isFolder(question[1]));
      case 'variable':
        return this.options.env[question[1]];
      case 'setup': {
        const [, path, release] = question;
        return this.describe(this.scopeOf(path, release))(this.sourceSetOf(path));
      }
      case 'module': {
        const [, root, release, name] = question;
        const scope = this.scopeOf(join(root, 'any'), release);
        return scope.codePath
          .locate(name)
          .map(({ path, set }) => path + this.describe(scope)(set))
          .join();
      }
    }
  }

  private readonly describe = memoize((scope: Scope) =>
    memoize((set: SourceSet | undefined): string =>
      JSON.stringify([
        scope.description(),
        scope.compilationOf(set).compilerOptions.map((option) => formatTerm(option)),
        set && [set.application?.name, set.isTest],
      ]),
    ),
  );

  private readonly noticesIn = memoize((scope: Scope) =>
    memoize((inTests: boolean) => noticesOf(scope, inTests)),
  );
  private readonly modulesIn = memoize(
    (scope: Scope) => scope.codePath.project && new ProjectModules(this.files, scope.codePath.project, scope),
  );
  private readonly headerAt = memoize((path: string) => this.files.read(path));

  private sourceSetOf(path: string): SourceSet | undefined {
    return this.projects?.ofFile(path).sourceSetOf(dirname(path));
  }

  private scopeOf(path: string, release: number): Scope {
    return this.scopesOf(this.projects?.ofFile(path))(release);
  }

  private readonly scopesOf = memoize((project: Project | undefined) => {
    const codePath = new CodePath(this.files, this.libraries, project, this.projects);
    return memoize((release: number) => new Scope(this.surroundings, codePath, this.otpLibrary(release)));
  });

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
