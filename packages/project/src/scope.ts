import type { Environment } from '@erlint/core';
import type { Release } from '@erlint/otp';
import {
  parseModule,
  type HeaderCache,
  type ParsedModule,
  type ParseOptions,
  type Term,
} from '@erlint/syntax';
import { adviceOn } from './advice.js';
import { absentBehaviour, findBehaviour } from './behaviours/find.js';
import type { CodePath, ModuleLocation } from './code-path.js';
import { HeaderHost, type HostSurroundings } from './header-host.js';
import type { Dependency, SourceSet } from './layout/layout.js';
import { lazy, memoize } from './memo.js';
import { frontEndOptions } from './options/front-end.js';
import { decidePlatformDefines, platformName } from './options/platform.js';
import { tagged } from './options/proplists.js';
import type { OtpLibrary } from './otp/library.js';

/** All that checking one file takes, but for its text and the rules. */
export interface Compilation {
  readonly release: Release;
  /** Later ones win. */
  readonly compilerOptions: readonly Term[];
  readonly parseOptions: Omit<ParseOptions, 'path' | 'content'>;
  readonly environment: Environment;
}

export interface ScopeSurroundings extends HostSurroundings {
  /** From the command line. */
  readonly givenOptions: readonly Term[];
  /** From `ERL_COMPILER_OPTIONS`. */
  readonly environmentOptions: readonly Term[];
  readonly headerCache: HeaderCache;
}

/** One project under one release: how its files are compiled, and what they find around them. */
export class Scope {
  private readonly host: HeaderHost;
  readonly release: Release;

  constructor(
    private readonly surroundings: ScopeSurroundings,
    readonly codePath: CodePath,
    readonly otp: OtpLibrary,
  ) {
    this.host = new HeaderHost(surroundings, codePath, otp);
    this.release = otp.release;
  }

  /** Without a source set, the build tool's options do not apply. */
  readonly compilationOf = memoize((set: SourceSet | undefined): Compilation => {
    const { release, host } = this;
    const isProject = this.codePath.project !== undefined;
    const compilerOptions = isProject ? this.optionsInProject(set) : this.optionsOfErlc();
    const frontEnd = frontEndOptions(compilerOptions);
    const parseOptions = {
      ...frontEnd,
      // To the compiler a macro given twice is an error. Here one source of options may override another.
      macros: isProject ? [...new Map(frontEnd.macros)] : frontEnd.macros,
      // It takes the folders off the names of files, which a project's findings need.
      deterministic: frontEnd.deterministic && !isProject,
      release: release.number,
      host,
      headerCache: this.surroundings.headerCache,
      recoverEncoding: isProject,
      isAutoImported: (name: string, arity: number) => release.isAutoImported(name, arity),
    };
    return { release, compilerOptions, parseOptions, environment: this.environmentOf(set?.isTest ?? false) };
  });

  private optionsOfErlc(): Term[] {
    return [...this.surroundings.givenOptions, ...this.surroundings.environmentOptions];
  }

  private optionsInProject(set: SourceSet | undefined): Term[] {
    const { givenOptions, environmentOptions } = this.surroundings;
    const platform = platformName(this.otp.installation?.version ?? `${this.release.number}.0`);
    // Of two include folders the earlier wins, and of two other options the later.
    return [
      ...givenOptions.filter((option) => tagged(option, 'i')),
      ...decidePlatformDefines(set?.options ?? [], platform),
      ...environmentOptions,
      ...givenOptions.filter((option) => !tagged(option, 'i')),
    ];
  }

  /** All that shapes the scope's answers and is not noted as it is asked. */
  readonly description = lazy(() => ({
    root: this.codePath.project?.layout.root,
    tool: this.codePath.project?.layout.tool?.name,
    oldestRelease: this.codePath.project?.layout.oldestRelease,
    applications: this.codePath.applications().map(({ name, folder }) => [name, folder]),
    absent: this.codePath.absentDependencies(),
    otp: [...this.otp.folders().values()],
  }));

  private environmentOf(inTests: boolean): Environment {
    return {
      behaviour: (module) =>
        this.release.behaviour(module)
          ? undefined
          : (this.surroundings.inputs.use(this.behaviours(module)) ?? absentBehaviour(module, this, inTests)),
      adviceOn: (header) => adviceOn(header, this, inTests),
      oldestRelease: this.codePath.project?.layout.oldestRelease,
      isTest: inTests,
      hasOwnModule: (name) => this.locate(name).some(({ set }) => set !== undefined),
    };
  }

  private readonly behaviours = memoize((module: string) =>
    this.surroundings.inputs.track(() => findBehaviour(module, this)),
  );

  /** Whether a module that is nowhere to be seen could still be there when the project is built. */
  mayBeElsewhere(module: string, inTests: boolean): boolean {
    const { project } = this.codePath;
    // Elixir's sources are not read.
    if (project && module.startsWith('Elixir.')) return true;
    if (project?.layout.tool?.ownModules?.test(module)) return true;
    return this.absentDependencies(inTests).length > 0;
  }

  absentDependencies(inTests: boolean): Dependency[] {
    return this.codePath.absentDependencies().filter(({ onlyForTests }) => inTests || !onlyForTests);
  }

  locate(module: string): readonly ModuleLocation[] {
    const root = this.codePath.project?.layout.root;
    if (root !== undefined) this.surroundings.inputs.note('module', root, this.release.number, module);
    return this.codePath.locate(module);
  }

  read(path: string): Uint8Array | undefined {
    return this.surroundings.readHeader(path);
  }

  parse({ path, set }: ModuleLocation, attributesOnly = false): ParsedModule {
    return parseModule({
      ...this.compilationOf(set).parseOptions,
      attributesOnly,
      path,
      content: this.read(path) ?? '',
    });
  }
}
