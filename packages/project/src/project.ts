import { basename, dirname, extname, join, resolve } from 'node:path';
import type { Files } from './files/files.js';
import { gitIgnoreBelow } from './files/gitignore.js';
import { foldersUpFrom, isWithin } from './files/paths.js';
import { foldersBelow } from './files/walk.js';
import {
  applicationAt,
  applicationFolderAround,
  customaryIncludes,
  libraryFolders,
  nameOfFolder,
} from './layout/applications.js';
import type { Application, Dependency, Layout, SourceSet } from './layout/layout.js';
import { looseSourceSet } from './layout/plain.js';
import { lazy, memoize } from './memo.js';

/** A module's source, or the grammar that it is generated from. */
export interface ModuleSource {
  readonly path: string;
  readonly set: SourceSet;
}

const MODULE_SOURCE = /\.[exy]rl$/;

/** Answers questions about one layout. */
export class Project {
  constructor(
    private readonly files: Files,
    readonly layout: Layout,
  ) {}

  /** How the modules in a folder are compiled, or would be if the build took them in. */
  readonly sourceSetOf = memoize((folder: string): SourceSet => {
    const { root, applications, defaultOptions } = this.layout;
    const built = this.builtSetOf(folder);
    if (built) return built;
    const around = applicationFolderAround(this.files, folder);
    const application = applications.find((one) => one.folder === around);
    const enclosing = this.layout.tool && this.setsAround(folder)[0];
    const includes = customaryIncludes(this.files, around ?? root);
    return looseSourceSet(folder, application, root, [
      ...(enclosing?.options ?? defaultOptions),
      ...includes,
    ]);
  });

  private readonly builtSetOf = memoize((folder: string): SourceSet | undefined =>
    this.setsAround(folder).find((set) => set.recursive || set.folder === folder),
  );

  /** Whether the build compiles this module. */
  builds(path: string): boolean {
    const set = this.builtSetOf(dirname(path));
    return set !== undefined && !set.excluded?.includes(path);
  }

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

  /** The dependencies that are declared and are not among these applications. */
  dependenciesBeyond(applications: readonly Application[]): Dependency[] {
    const present = new Set(applications.flatMap(({ name, folder }) => [name, nameOfFolder(folder)]));
    return this.layout.dependencies.filter(({ name }) => !present.has(name));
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
