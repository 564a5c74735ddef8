import { basename, dirname } from 'node:path';
import { isEscriptSource } from './escripts.js';
import type { Files } from './files/files.js';
import { gitIgnoreBelow, type GitIgnore } from './files/gitignore.js';
import { foldersDownTo, isWithin } from './files/paths.js';
import { foldersBelow } from './files/walk.js';
import { dataIn, isAmongTests, isAside, isAmongResources, isOwnFolder } from './layout/folder-roles.js';
import { buildFilesIn } from './layout/other-builds.js';
import { lazy } from './memo.js';
import { isGenerated, type Project } from './project.js';
import type { Projects } from './projects.js';

/** A module or an escript of the project's own that is not linted. */
export interface LeftOut {
  readonly path: string;
  /** A short clause that many share. */
  readonly reason: string;
}

/** A file that was met, with the reason if it is left out. */
export interface Met {
  readonly path: string;
  readonly reason: string | undefined;
}

/** Decides what a folder stands for: what the build compiles, and escripts. The rest of its own is left out, with a reason. */
export class Selection {
  private readonly project: Project;
  private readonly ignored: GitIgnore;

  constructor(
    private readonly files: Files,
    private readonly projects: Projects,
    private readonly start: string,
  ) {
    this.project = projects.of(start);
    this.ignored = gitIgnoreBelow(files, start);
  }

  /** Every module and escript below the start, but for those of dependencies and what the build wrote. */
  survey(): Met[] {
    const nested: string[] = [];
    const folders = foldersBelow(this.files, this.start, (folder) => {
      if (!this.enters(folder)) return false;
      if (this.isNested(folder)) nested.push(folder);
      return !this.isNested(folder);
    });
    const met = folders
      .flatMap((folder) => this.files.filesIn(folder))
      .filter((path) => this.isSource(path))
      .map((path) => ({ path, reason: this.whyLeftOut(path) }));
    return [...met, ...nested.flatMap((root) => this.below(root).survey()), ...this.unmet()];
  }

  /** Whether a survey would lint a file, or for a header the modules around it. It looks at little else. */
  takes(path: string): boolean {
    for (const folder of foldersDownTo(this.start, dirname(path))) {
      if (basename(folder).startsWith('.') || !this.enters(folder)) return false;
      if (this.isNested(folder)) return this.below(folder).takes(path);
    }
    if (this.isSource(path)) return this.whyLeftOut(path) === undefined;
    const folder = dirname(path);
    const isUnused = isAside(this.start, folder) || isAmongResources(this.start, folder);
    return (
      !path.endsWith('.erl') && !this.ignored.ignoresFile(path) && (!isUnused || this.holdsSources(folder))
    );
  }

  private below(root: string): Selection {
    return new Selection(this.files, this.projects, root);
  }

  private enters(folder: string): boolean {
    const { files, ignored } = this;
    const { dependencyFolders, dependencies } = this.project.layout;
    if (ignored.ignoresFolder(folder)) return false;
    if (this.holdsSources(folder)) return isOwnFolder(files, ignored, folder) || !files.isLink(folder);
    const isFetched =
      dependencyFolders.includes(dirname(folder)) &&
      (files.has(folder, '.git') || dependencies().declared.some(({ name }) => name === basename(folder)));
    const holdsFetched = dependencyFolders.includes(folder) && basename(folder) !== 'deps';
    return !isFetched && !holdsFetched && isOwnFolder(files, ignored, folder);
  }

  /** Whether the way to a source set leads through a folder, or it lies in one. */
  private holdsSources(folder: string): boolean {
    return this.project.leadsToSources(folder) || this.project.compiles(folder);
  }

  /** Another project, which is linted as its own build has it. One that is only an example or data is not even read. */
  private isNested(folder: string): boolean {
    return this.projects.isRoot(folder) && !this.project.takesIn(folder) && !this.isSetAside(folder);
  }

  private isSetAside(root: string): boolean {
    const { files, start } = this;
    const { layout } = this.project;
    if (this.buildsNothing()) return start === layout.root && dataIn(start, root) !== undefined;
    const hasBuild = layout.tool !== undefined || buildFilesIn(files, layout.root).length > 0;
    // A checkout inside a project is a submodule.
    return hasBuild ? isAside(start, root) || files.has(root, '.git') : dataIn(start, root) !== undefined;
  }

  private isSource(path: string): boolean {
    if (basename(path).startsWith('.')) return false;
    if (!path.endsWith('.erl')) return isEscriptSource(this.files, path) && !this.ignored.ignoresFile(path);
    return !this.ignored.ignoresFile(path) || this.project.builds(path);
  }

  private whyLeftOut(path: string): string | undefined {
    const { files, project, start } = this;
    const folder = dirname(path);
    if (isGenerated(files, path)) return 'generated from a grammar';
    if (this.ignored.ignoresFile(path)) return 'ignored by git';
    if (path.endsWith('.erl') && project.builds(path)) return undefined;
    // A folder in which the build compiles nothing was asked for on purpose, so all of it counts.
    if (this.buildsNothing() && start !== project.layout.root) return undefined;
    const data = dataIn(start, folder);
    if (data !== undefined) return data;
    if (this.buildsNothing()) return undefined;
    if (isEscriptSource(files, path)) return this.liesAmongSamples(folder) ? 'test data' : undefined;
    const isInProject = foldersDownTo(start, folder).some(
      (one) => this.projects.isRoot(one) && !project.takesIn(one),
    );
    return (
      project.whyPassedOver(path) ?? (isInProject ? 'in a separate project' : 'not compiled by the build')
    );
  }

  /** Modules below `test` or `priv` that nothing compiles are there to be read, and so are the escripts beside them. */
  private liesAmongSamples(folder: string): boolean {
    return (
      (isAmongTests(this.start, dirname(folder)) || isAmongResources(this.start, folder)) &&
      this.files
        .filesIn(folder, '.erl')
        .some((path) => !this.project.builds(path) && !isEscriptSource(this.files, path))
    );
  }

  private readonly buildsNothing = lazy(
    () => ![...this.project.modules().values()].flat().some(({ path }) => isWithin(this.start, path)),
  );

  /** The build may compile folders that the survey does not enter. */
  private unmet(): Met[] {
    const { start, ignored } = this;
    const isWhole = start === this.project.layout.root;
    return [...this.project.modules().values()].flat().flatMap(({ path }) => {
      if (!path.endsWith('.erl')) return [];
      if (!isWithin(start, path)) return isWhole ? { path, reason: "outside the project's folder" } : [];
      return dirname(path) !== start && ignored.ignoresFolder(dirname(path))
        ? { path, reason: 'ignored by git' }
        : [];
    });
  }
}

/** Keeps one name for a file that links give several: its own, if that is among them. */
export function withoutAliases(files: Files, paths: readonly string[]): string[] {
  const links = paths.filter((path) => files.isLink(path));
  if (links.length === 0) return [...paths];
  const others = paths.filter((path) => !files.isLink(path));
  const byTarget = new Map([...links, ...others].map((path) => [files.system.realPath(path) ?? path, path]));
  return [...byTarget.values()];
}
