import { join } from 'node:path';
import type { Build, Environment, Missing, Obstacle } from '@erlint/core';
import type { Release } from '@erlint/otp';
import { parseModule, type HeaderCache, type Host, type ParsedModule, type Term } from '@erlint/syntax';
import { findBehaviour, UNKNOWN_BEHAVIOUR, type ModuleReader } from './behaviours/find.js';
import type { CodePath, ModuleLocation } from './code-path.js';
import { HeaderHost, type HostSurroundings } from './header-host.js';
import { Gaps, type Asker } from './knowledge/gaps.js';
import { guessingHost } from './knowledge/guessing-host.js';
import type { LayoutContext, SourceSet } from './layout/layout.js';
import { lazy, memoize, memoizeByAll } from './memo.js';
import type { ConfiguredOptions } from './options/configured.js';
import { frontEndOptions } from './options/front-end.js';
import {
  GUESSED_TEST,
  includeFolderIn,
  overriding,
  type CompilerOption,
  type Options,
} from './options/options.js';
import { decidePlatformDefines, platformName } from './options/platform.js';
import type { OtpLibrary } from './otp/library.js';

/** All that checking one file takes, but for its text and the rules. */
export interface Compilation extends Build {
  readonly release: Release;
  /** Where each of `compilerOptions` came from. */
  readonly origins: readonly string[];
  /** The build's share of them, and what is not known of it. */
  readonly ofBuild: Options;
}

export interface ScopeSurroundings extends HostSurroundings, LayoutContext {
  /** From the command line. */
  readonly givenOptions: readonly CompilerOption[];
  /** From `ERL_COMPILER_OPTIONS`. */
  readonly environmentOptions: readonly CompilerOption[];
  readonly headerCache: HeaderCache;
}

/** What sets a file apart from the others of its source set. */
export interface Traits {
  readonly releaseIsAssumed?: boolean;
  /** It defines `TEST` itself, so its build does not. */
  readonly definesTest?: boolean;
}

/** One build of some modules. An escript has no source set, as no build tool compiles it. */
interface Recipe extends Asker, Traits {
  readonly options: Options;
  readonly configured: readonly ConfiguredOptions[];
  readonly testBuild?: (() => Compilation) | undefined;
}

const NO_OPTIONS: Options = { known: [] };

/** One project under one release and configuration: how its files are compiled, and what they find around them. */
export class Scope implements ModuleReader {
  private readonly host: HeaderHost;
  readonly release: Release;
  /** Absent for `erlint erlc`, to which all that is missing is a mistake. */
  readonly gaps: Gaps | undefined;

  constructor(
    private readonly surroundings: ScopeSurroundings,
    readonly codePath: CodePath,
    readonly otp: OtpLibrary,
    private readonly configured: readonly ConfiguredOptions[],
  ) {
    this.host = new HeaderHost(surroundings, codePath, otp);
    this.release = otp.release;
    this.gaps = codePath.project && new Gaps(surroundings, codePath.project, codePath, otp);
  }

  /** Files that are compiled alike get the same object. */
  compilationOf(
    path: string,
    set: SourceSet | undefined,
    { releaseIsAssumed = false, definesTest = false }: Traits = {},
  ): Compilation {
    const { options = NO_OPTIONS, testOptions } = (set && this.codePath.project?.buildsOf(path, set)) ?? {};
    const applying = this.configured.map(({ appliesTo }) => Number(appliesTo?.(path) ?? true)).join('');
    return this.compilations(set, options, testOptions, applying, releaseIsAssumed, definesTest);
  }

  private readonly compilations = memoizeByAll(
    (
      set: SourceSet | undefined,
      options: Options,
      testOptions: Options | undefined,
      applying: string,
      releaseIsAssumed: boolean,
      definesTest: boolean,
    ): Compilation => {
      const configured = this.configured.filter((_, index) => applying[index] === '1');
      const common = { set, configured, releaseIsAssumed, definesTest };
      const testBuild =
        testOptions && lazy(() => this.compile({ ...common, options: testOptions, inTests: true }));
      const inTests = (set?.isTest ?? false) || this.surroundings.profiles.includes('test');
      return this.compile({ ...common, options, inTests, testBuild });
    },
  );

  private compile(recipe: Recipe): Compilation {
    const { release, surroundings } = this;
    const isProject = this.codePath.project !== undefined;
    const options = isProject
      ? this.optionsInProject(recipe)
      : [...surroundings.givenOptions, ...surroundings.environmentOptions];
    const compilerOptions: Term[] = options.map(({ term }) => term);
    const frontEnd = frontEndOptions(compilerOptions);
    const parseOptions = {
      ...frontEnd,
      // It takes the folders off the names of files, which a project's findings need.
      deterministic: frontEnd.deterministic && !isProject,
      release: release.number,
      host: this.hostFor(recipe, frontEnd.includePaths),
      headerCache: surroundings.headerCache,
      recoverEncoding: isProject,
      isAutoImported: (name: string, arity: number) => release.isAutoImported(name, arity),
    };
    const origins = options.map(({ origin }) => origin);
    return {
      release,
      compilerOptions,
      origins,
      ofBuild: recipe.options,
      parseOptions,
      environment: this.environmentOf(recipe),
    };
  }

  private optionsInProject({ options, configured, definesTest }: Recipe): CompilerOption[] {
    const ofBuild = options.known.filter((option) => !(definesTest && option === GUESSED_TEST));
    const { givenOptions, environmentOptions } = this.surroundings;
    const platform = platformName(this.otp.installation?.version ?? `${this.release.number}.0`);
    const byHand = [...configured.map((one) => one.options), givenOptions];
    const isInclude = (option: CompilerOption): boolean => includeFolderIn(option) !== undefined;
    // Of two include folders the earlier wins, and of two other options the later.
    return [
      ...byHand.toReversed().flat().filter(isInclude),
      ...overriding(decidePlatformDefines(ofBuild, platform), [
        ...environmentOptions,
        ...byHand.flat().filter((option) => !isInclude(option)),
      ]),
    ];
  }

  private hostFor(recipe: Recipe, includePaths: readonly string[]): Host {
    const { options } = recipe;
    const { project } = this.codePath;
    if (!project || !(options.unknown ?? options.isGuess)) return this.host;
    return guessingHost(this.host, includePaths, {
      fitting: (name) => {
        this.surroundings.inputs.note('fitting', project.layout.root, name);
        return project.headersFitting(name);
      },
      mayBeOtps: (name) => !this.gapAt({ kind: 'include', name }, recipe),
    });
  }

  /** All that shapes the scope's answers and is not noted as it is asked. */
  readonly description = lazy(() => ({
    root: this.codePath.project?.layout.root,
    tool: this.codePath.project?.layout.tool?.name,
    oldestRelease: this.codePath.project?.layout.oldestRelease,
    applications: this.codePath.applications().map(({ name, folder }) => [name, folder]),
    otp: [...this.otp.folders().values()],
  }));

  private environmentOf(recipe: Recipe): Environment {
    const { inputs } = this.surroundings;
    const { options, inTests, releaseIsAssumed, testBuild } = recipe;
    const whyMissing = (missing: Missing): Obstacle | undefined =>
      this.gapAt(missing, recipe) ?? whyNotGiven(missing, options);
    return {
      behaviour: (name) => {
        if (this.release.behaviour(name)) return undefined;
        return (
          inputs.use(this.behaviours(name)) ?? (whyMissing({ kind: 'behaviour', name }) && UNKNOWN_BEHAVIOUR)
        );
      },
      whyMissing,
      unknownOptions: options.unknown,
      releaseIsAssumed,
      testBuild: () => testBuild?.(),
      oldestRelease: this.codePath.project?.layout.oldestRelease,
      isTest: inTests,
      hasOwnModule: (name) => this.locate(name).some(({ set }) => set !== undefined),
    };
  }

  private gapAt(missing: Missing, { set, inTests }: Asker): Obstacle | undefined {
    const root = this.codePath.project?.layout.root;
    if (root === undefined) return undefined;
    this.surroundings.inputs.note('gap', root, this.release.number, set?.folder ?? null, inTests, missing);
    return this.gaps?.whyMissing(missing, { set, inTests });
  }

  private readonly behaviours = memoize((module: string) =>
    this.surroundings.inputs.track(() => findBehaviour(module, this)),
  );

  locate(module: string): readonly ModuleLocation[] {
    const root = this.codePath.project?.layout.root;
    if (root !== undefined) this.surroundings.inputs.note('module', root, this.release.number, module);
    // The answer to that question leaves the configuration aside.
    for (const folder of this.configured.flatMap(({ codePath }) => codePath))
      this.surroundings.inputs.note('file', join(folder, `${module}.beam`));
    return this.codePath.locate(module);
  }

  read(path: string): Uint8Array | undefined {
    return this.surroundings.readHeader(path);
  }

  parse({ path, set }: ModuleLocation, attributesOnly = false): ParsedModule {
    return parseModule({
      ...this.compilationOf(path, set).parseOptions,
      attributesOnly,
      path,
      content: this.read(path) ?? '',
    });
  }
}

function whyNotGiven({ kind }: Missing, { unknown, unknownIncludes }: Options): Obstacle | undefined {
  if (kind === 'include' || kind === 'include_lib') return unknown ?? unknownIncludes;
  return kind === 'macro' ? unknown : undefined;
}
