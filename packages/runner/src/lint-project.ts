import type { Configuration } from '@erlint/config';
import { isWithin, Workspace } from '@erlint/project';
import { basename, dirname, resolve } from 'node:path';
import { withConclusions } from './cross-module.js';
import { isHeader, lintHeader } from './headers.js';
import type { FileResult } from './linters/linter.js';
import type { ProjectLinter } from './linters/project-linter.js';
import { displayPath } from './paths.js';
import { withOneFindingPerCause } from './shared-causes.js';
import type { Snapshot } from './snapshot.js';
import { stopwatch, type Timings } from './timings.js';
import type { Scheduling } from './workers/lint-all.js';

export interface ProjectResults {
  readonly results: readonly FileResult[];
  readonly notices: readonly string[];
  /** Of the phases that come once in a run. */
  readonly timings: Timings;
}

/** The results of these files, or else of all that the workspace was opened for, less those that are ignored. */
export async function lintProject(
  snapshot: Snapshot,
  files: readonly string[] | undefined,
  scheduling: Scheduling,
): Promise<ProjectResults> {
  const { linter } = snapshot;
  const { cwd, paths: named = [] } = linter.setup.workspace;
  const timings: Timings = new Map();
  const lap = stopwatch(linter.setup.timing ? timings : undefined);

  const found = files ?? linter.workspace.findFiles();
  lap('(find files)');
  const configurations = await linter.loader.forFiles(found);
  const isIgnored = (path: string): boolean => configurations.get(path)?.ignores(path) ?? false;
  const wanted = found.filter((path) => !isIgnored(path));
  const notices = [
    ...linter.workspace.notices,
    ...projectNotices(
      linter,
      [...configurations].filter(([path]) => !isIgnored(path)),
    ),
    ...named
      .filter((path) => isIgnored(resolve(cwd, path)))
      .map((path) => `${path}: ignored by the configuration`),
  ];
  lap('(configuration)');

  const modules = await snapshot.resultsOf(
    wanted.filter((path) => !isHeader(path)),
    scheduling,
  );
  const folders = files ? [] : (named.length > 0 ? named : ['.']).map((path) => resolve(cwd, path));
  const coversHeader = (path: string): boolean =>
    isHeader(path) &&
    folders.some((folder) => folder !== path && isWithin(folder, path)) &&
    ![...new Set(configurations.values())].some((configuration) => configuration.ignores(path));
  const results = await withConclusions(modules, {
    snapshot,
    scheduling,
    coversHeader,
    timings: linter.setup.timing ? timings : undefined,
  });
  for (const header of wanted.filter(isHeader)) {
    linter.read(header);
    const result = await lintHeader(header, modulesAround(header, linter), snapshot);
    if (result) results.push(result);
    else notices.push(`${displayPath(header, cwd)}: not checked, because no module includes it`);
  }
  // An editor shows each file alone, so there each keeps its own.
  return { results: files ? results : withOneFindingPerCause(results), notices, timings };
}

function projectNotices(linter: ProjectLinter, files: readonly [string, Configuration][]): string[] {
  const { workspace, setup } = linter;
  const lists = files.map(([path, configuration]) =>
    workspace.noticesFor(path, linter.releaseOf(path, configuration)),
  );
  return [...new Set(lists)]
    .flat()
    .map(({ file, message }) => `${displayPath(file, setup.workspace.cwd)}: ${message}`);
}

function modulesAround(header: string, { setup, files }: ProjectLinter): string[] {
  const { cwd } = setup.workspace;
  const home = basename(dirname(header)) === 'include' ? dirname(dirname(header)) : dirname(header);
  const folder = isWithin(cwd, home) ? cwd : home;
  return new Workspace({ ...setup.workspace, paths: [folder] }, files).findFiles();
}
