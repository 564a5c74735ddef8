import { basename, dirname, extname, join, resolve } from 'node:path';
import type { Files } from './files/files.js';
import { gitIgnoreBelow } from './files/gitignore.js';
import { foldersUpFrom, isWithin } from './files/paths.js';
import { foldersBelow } from './files/walk.js';
import { ModuleBuilds } from './knowledge/module-builds.js';
import { RecordedBuilds } from './knowledge/recorded-builds.js';
import { TreeHeaders } from './knowledge/tree-headers.js';
import {
  applicationAt,
  applicationFolderAround,
  customaryIncludes,
  libraryFolders,
  nameOfFolder,
} from './layout/applications.js';
import type { Application, Builds, Dependency, Layout, LayoutContext, SourceSet } from './layout/layout.js';
import { looseSourceSet } from './layout/plain.js';
import { lazy, memoize } from './memo.js';
import { hasOption } from './options/options.js';

/** A module's source, or the grammar that it is generated from. */
export interface ModuleSource {
  readonly path: string;
  readonly set: SourceSet;
}

const MODULE_SOURCE = /\.[exy]rl$/;

/** Answers questions about one layout. */
export class Project {
  private readonly files: Files;
  private readonly moduleBuilds: ModuleBuilds;

  constructor(
    private readonly context: LayoutContext,
    readonly layout: Layout,
  ) {
    this.files = context.files;
    this.moduleBuilds = new ModuleBuilds(new RecordedBuilds(context, layout));
  }

  /** How the modules in a folder are compiled, or would be if the build took them in. */
  readonly sourceSetOf = memoize((folder: string): SourceSet => {
    const { root, applications, defaultOptions } = this.layout;
    const built = this.builtSetOf(folder);
    if (built) return built;
    const around = applicationFolderAround(this.files, folder);
    const application = applications.find((one) => one.folder === around);
    const enclosing = this.setsAround(folder).find(({ tool }) => tool !== undefined);
    return looseSourceSet(this.context, { folder, application, root }, () => {
      const { known, unknown } = enclosing?.builds().options ?? defaultOptions();
      return { known: [...known, ...customaryIncludes(this.files, around ?? root)], unknown };
    });
  });

  buildsOf(path: string, set: SourceSet): Builds {
    return this.moduleBuilds.of(path, set);
  }

  /** Whether the tests may run against modules that export everything. */
  readonly mayExportAllInTests = lazy(() =>
    this.layout.sourceSets.some(({ isTest, runnerExportsAll, builds }) => {
      if (!isTest) return false;
      const { known, unknown } = builds().options;
      return runnerExportsAll || unknown !== undefined || hasOption(known, 'export_all');
    }),
  );

  private readonly builtSetOf = memoize((folder: string): SourceSet | undefined =>
    this.setsAround(folder).find((set) => set.recursive || set.folder === folder),
  );

  /** Whether the build compiles this module. */
  builds(path: string): boolean {
    return this.compiles(dirname(path)) && this.whyPassedOver(path) === undefined;
  }

  /** Whether a source set covers the folder. */
  compiles(folder: string): boolean {
    return this.builtSetOf(folder) !== undefined;
  }

  whyPassedOver(path: string): string | undefined {
    return this.builtSetOf(dirname(path))?.whyPassedOver?.(path);
  }

  /** Whether a folder with build files of its own is still built as a part of this project. */
  takesIn(folder: string): boolean {
    return (
      this.layout.applications.some((one) => one.folder === folder) || this.builds(join(folder, 'any.erl'))
    );
  }

  /** Whether a source set lies in or below the folder. */
  leadsToSources(folder: string): boolean {
    return this.waysToSources().has(folder);
  }

  private readonly waysToSources = lazy(
    () => new Set([...this.setsByFolder().keys()].flatMap(foldersUpFrom)),
  );

  /** The headers anywhere in the tree whose path ends in this name. */
  headersFitting(name: string): readonly string[] {
    return this.treeHeaders().fitting(name);
  }

  private readonly treeHeaders = lazy(() => new TreeHeaders(this.files, this.layout, this.fetched()));

  /** By module name, those that git ignores included. A grammar stands for the module that is made from it. */
  readonly modules = lazy((): ReadonlyMap<string, readonly ModuleSource[]> => {
    const modules = new Map<string, ModuleSource[]>();
    for (const folder of this.sourceFolders()) {
      for (const path of this.files.filesIn(folder)) {
        if (!MODULE_SOURCE.test(path) || isGenerated(this.files, path) || !this.builds(path)) continue;
        const name = basename(path, extname(path));
        if (name.startsWith('.')) continue;
        modules.set(name, [...(modules.get(name) ?? []), { path, set: this.sourceSetOf(folder) }]);
      }
    }
    for (const [name, sources] of modules) {
      // Some builds write a grammar's module into another folder.
      const grammar = sources.find(({ path }) => !path.endsWith('.erl'));
      if (grammar) modules.set(name, [grammar]);
    }
    return modules;
  });

  /** Those beside the sources, and in the `include` folders. */
  readonly headers = lazy((): readonly string[] => {
    const { root, applications } = this.layout;
    const ignored = gitIgnoreBelow(this.files, root);
    const includeFolders = [root, ...applications.map(({ folder }) => folder)].flatMap((folder) =>
      foldersBelow(this.files, join(folder, 'include')),
    );
    return [...new Set([...includeFolders, ...this.sourceFolders()])]
      .flatMap((folder) => this.files.filesIn(folder, '.hrl'))
      .filter((path) => isWithin(root, path) && !ignored.ignoresFile(path));
  });

  /** The applications that have been fetched, without those that the project has itself. */
  readonly fetched = lazy((): readonly Application[] => {
    const byName = new Map(this.layout.applications.map((application) => [application.name, application]));
    const folders = this.layout.dependencyFolders.flatMap((library) => libraryFolders(this.files, library));
    for (const folder of folders) {
      // A fetch that failed, or a submodule that was never checked out, leaves an empty folder.
      if (this.files.foldersIn(folder).length === 0) continue;
      // Some repositories are umbrellas themselves.
      for (const one of [folder, ...this.files.foldersIn(join(folder, 'apps'))]) {
        const application = applicationAt(this.files, one);
        if (!byName.has(application.name)) byName.set(application.name, application);
      }
    }
    return [...byName.values()].slice(new Set(this.layout.applications.map(({ name }) => name)).size);
  });

  /** Mix compiles applications, fetched or not, into folders apart from their sources. */
  readonly builtCopies = lazy((): readonly Application[] => {
    const { buildFolder, tool } = this.layout;
    if (buildFolder === undefined || tool?.name !== 'Mix') return [];
    return this.files
      .foldersIn(buildFolder)
      .flatMap((profile) => this.files.foldersIn(join(profile, 'lib')))
      .map((folder) => applicationAt(this.files, folder));
  });

  /** The dependencies that are declared and are not among these applications. */
  dependenciesBeyond(applications: readonly Application[]): Dependency[] {
    const present = new Set(applications.flatMap(({ name, folder }) => [name, nameOfFolder(folder)]));
    return this.layout.dependencies().declared.filter(({ name }) => !present.has(name));
  }

  private sourceFolders(): Set<string> {
    return new Set(
      this.layout.sourceSets.flatMap(({ folder, recursive }) =>
        recursive ? foldersBelow(this.files, folder) : [folder],
      ),
    );
  }

  /** Those of the folder and of the folders above it, the nearest first. */
  private setsAround(folder: string): SourceSet[] {
    return foldersUpFrom(folder).flatMap((one) => this.setsByFolder().get(one) ?? []);
  }

  private readonly setsByFolder = lazy(() => {
    const byFolder = new Map<string, SourceSet[]>();
    for (const set of this.layout.sourceSets) {
      const folder = resolve(set.folder);
      byFolder.set(folder, [...(byFolder.get(folder) ?? []), set]);
    }
    return byFolder;
  });
}

/** Whether this is the output of yecc or leex. */
export function isGenerated(files: Files, path: string): boolean {
  if (!path.endsWith('.erl')) return false;
  const stem = basename(path, '.erl');
  return files.has(dirname(path), `${stem}.yrl`) || files.has(dirname(path), `${stem}.xrl`);
}
