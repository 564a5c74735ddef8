import { join } from 'node:path';
import type { Missing, MissingHeader, Obstacle } from '@erlint/core';
import { distance } from 'fastest-levenshtein';
import type { CodePath } from '../code-path.js';
import type { Files } from '../files/files.js';
import { isFetchedOrBuilt, type Dependency, type LayoutContext, type SourceSet } from '../layout/layout.js';
import { consult } from '../options/consult.js';
import { includeFolderIn } from '../options/options.js';
import { elementsOf, namesOf, tagged, valuesOf } from '../options/proplists.js';
import type { OtpLibrary } from '../otp/library.js';
import type { Project } from '../project.js';
import { memoizeByAll } from '../memo.js';
import { GeneratedFiles } from './generated-files.js';

const COMMON_BEHAVIOURS = ['application', 'gen_event', 'gen_server', 'gen_statem', 'supervisor'];
/** QuickCheck is installed beside OTP, and no build names it. */
const QUICKCHECK = /^(eqc|pulse)(_|$)/;
const FOLDERS_OF_A_PROJECT = /^(include|src|test|apps|lib|deps|_build)$/;

/** The module that asks. An escript has no source set. */
export interface Asker {
  readonly set: SourceSet | undefined;
  readonly inTests: boolean;
}

/** Tells what a build has and erlint lacks from what is simply not there. */
export class Gaps {
  private readonly files: Files;
  private readonly generated: GeneratedFiles;

  constructor(
    context: LayoutContext,
    private readonly project: Project,
    private readonly codePath: CodePath,
    private readonly otp: OtpLibrary,
  ) {
    this.files = context.files;
    this.generated = new GeneratedFiles(context, project.layout);
  }

  /** Leaves aside that the module's options may be unknown, which can explain anything. */
  whyMissing({ kind, name }: Missing, { set, inTests }: Asker): Obstacle | undefined {
    return this.answers(kind, set, inTests, name);
  }

  private readonly answers = memoizeByAll(
    (kind: Missing['kind'], set: SourceSet | undefined, inTests: boolean, name: string) =>
      this.explain({ kind, name }, { set, inTests }),
  );

  private explain(missing: Missing, asker: Asker): Obstacle | undefined {
    switch (missing.kind) {
      case 'macro':
        return undefined;
      case 'behaviour':
      case 'transform':
        return this.ofModule(missing.name, asker);
      default:
        return this.ofHeader(missing, asker);
    }
  }

  /** Whether a module that is nowhere to be seen could still be there when the project is built. */
  mayExist(module: string, inTests: boolean): boolean {
    const { tool, sourceSets } = this.project.layout;
    return (
      module.startsWith('Elixir.') ||
      QUICKCHECK.test(module) ||
      (tool?.ownCode?.test(module) ?? false) ||
      this.absent(inTests).length > 0 ||
      this.project.layout.dependencies().unknown !== undefined ||
      sourceSets.some((set) => set.tool === undefined && set.builds().options.unknown !== undefined)
    );
  }

  private ofModule(module: string, asker: Asker): Obstacle | undefined {
    // Libraries do have modules such as `gen_server2` and `supervisor3`.
    const isSlip = !/\d$/.test(module) && COMMON_BEHAVIOURS.some((name) => distance(name, module) <= 2);
    if (isSlip || this.otp.release.module(module) || this.codePath.locate(module).length > 0)
      return undefined;
    if (module.startsWith('Elixir.'))
      return { cause: 'modules in Elixir are read only once they are compiled', remedy: 'build the project' };
    const owner = this.absent(asker.inTests).find(({ name }) => `${module}_`.startsWith(`${name}_`));
    return (
      (owner && notFetched(owner)) ??
      this.ofToolOrQuickCheck(module, asker) ??
      this.generated.whyMissing(`${module}.erl`, asker.set) ??
      this.ofSomeDependency(asker) ??
      (asker.set?.tool ? undefined : asker.set?.builds().options.unknown)
    );
  }

  private ofHeader(header: MissingHeader, asker: Asker): Obstacle | undefined {
    const [, application = '', inner = ''] = /^(\w+)\/(.*)$/.exec(header.name) ?? [];
    const isLibrary = header.kind === 'include_lib' && application !== '';
    const isHere = this.codePath.application(application) !== undefined;
    if (isLibrary && !isHere && this.otp.release.hasApplication(application))
      return this.ofOtp(application, inner);

    const owner = this.absent(asker.inTests).find((dependency) => belongsTo(header, dependency));
    if (owner) return notFetched(owner);
    // `-include_lib("include/x.hrl")` is looked for on the include path like any other.
    if (isLibrary && !isHere && !FOLDERS_OF_A_PROJECT.test(application))
      return this.ofApplication(application, asker);
    const home = isLibrary ? this.codePath.application(application)?.folder : undefined;
    return (
      this.generated.whyMissing(home === undefined ? header.name : join(home, inner), asker.set) ??
      (home === undefined ? this.ofIncludePath(header, asker) : undefined)
    );
  }

  /** erlint has stand-ins for the public headers alone. */
  private ofOtp(application: string, path: string): Obstacle | undefined {
    const folder = this.otp.folders().get(application);
    const hasSources = folder !== undefined && this.files.isFolder(join(folder, 'src'));
    if (path.startsWith('include/') || hasSources) return undefined;
    return {
      cause: "the headers in OTP's src folders are not at hand",
      remedy: 'name an Erlang installation that has its sources with --otp-root',
    };
  }

  private ofApplication(application: string, asker: Asker): Obstacle | undefined {
    const { set } = asker;
    const isSlip = [
      ...this.project.layout.applications.map(({ name }) => name),
      'kernel',
      'stdlib',
      'eunit',
    ].some(
      (name) =>
        name.length > 3 &&
        !/\d$/.test(application) &&
        distance(name, application) <= (name.length > 5 ? 2 : 1),
    );
    const mayBeInstalled = !isSlip && (set?.tool === undefined || this.isRequired(application, set));
    return (
      this.ofToolOrQuickCheck(application, asker) ??
      (isSlip ? undefined : this.ofSomeDependency(asker, application)) ??
      (mayBeInstalled ? notInstalled(application) : undefined)
    );
  }

  /** An include folder may lie in a dependency that is not there, and a path may lead into one. */
  private ofIncludePath({ name }: MissingHeader, asker: Asker): Obstacle | undefined {
    const { layout } = this.project;
    const lacking = (asker.set?.builds().options.known ?? [])
      .flatMap((option) => includeFolderIn(option) ?? [])
      .filter(
        (folder) =>
          isFetchedOrBuilt(layout, folder) && !this.files.isFolder(folder) && !layout.followLinks?.(folder),
      );
    if (lacking.length === 0 && !/(^|\/)(deps|_build)\//.test(name)) return undefined;
    const tool = lacking.some((folder) => !layout.dependencyFolders.includes(folder))
      ? asker.set?.tool
      : undefined;
    return (
      this.ofSomeDependency(asker) ??
      (tool && { cause: 'an include folder comes with the build, which has not run', remedy: tool.toBuild })
    );
  }

  private ofToolOrQuickCheck(name: string, { set }: Asker): Obstacle | undefined {
    if (QUICKCHECK.test(name)) return notInstalled('eqc');
    if (!set?.tool?.ownCode?.test(name)) return undefined;
    return {
      cause: `${set.tool.name}'s own code is not at hand`,
      remedy: 'name the folder of its applications in ERL_LIBS',
    };
  }

  /** An absent dependency may hold anything, and so may the dependencies that it has itself. */
  private ofSomeDependency({ inTests }: Asker, application?: string): Obstacle | undefined {
    const absent = this.absent(inTests);
    const dependency = absent.find(({ onlyForTests }) => !onlyForTests) ?? absent[0];
    if (dependency === undefined) {
      const unknown = this.project.layout.dependencies().unknown;
      return unknown && application ? { ...unknown, cause: `${application} has not been fetched` } : unknown;
    }
    const cause = application
      ? `${application} may come with a dependency that has not been fetched`
      : `the dependencies${dependency.onlyForTests ? ' of the tests' : ''} have not been fetched`;
    return { cause: cause + dependency.tool.where, remedy: notFetched(dependency).remedy };
  }

  /** An application that the `.app.src` asks for may be supplied by whoever builds this one. */
  private isRequired(application: string, set: SourceSet): boolean {
    const file = set.application?.resourceFile;
    const [resource] = (file === undefined ? undefined : consult(this.files, file, 'lenient')) ?? [];
    const keys = elementsOf(resource && tagged(resource, 'application')?.[1]);
    return namesOf(valuesOf(keys, 'applications').flatMap(elementsOf)).includes(application);
  }

  private absent(inTests: boolean): Dependency[] {
    return this.codePath.absentDependencies().filter(({ onlyForTests }) => inTests || !onlyForTests);
  }
}

/** As `lager/include/lager.hrl`, `lager.hrl` and `lager_internal.hrl` do to lager. */
function belongsTo({ name }: MissingHeader, dependency: Dependency): boolean {
  const folders = name.split('/').slice(0, -1);
  if (folders.length > 0) return folders.includes(dependency.name);
  return name.replace('.', '_').startsWith(`${dependency.name}_`);
}

function notFetched({ name, onlyForTests, tool }: Dependency): Obstacle {
  return {
    cause: `${name} has not been fetched${tool.where}`,
    remedy: onlyForTests ? tool.toFetchForTests : tool.toFetch,
  };
}

function notInstalled(application: string): Obstacle {
  return {
    cause: `there is no application ${application} here`,
    remedy: 'fetch it and name its folder in ERL_LIBS',
  };
}
