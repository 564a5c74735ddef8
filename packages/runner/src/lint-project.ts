import type { Configuration } from '@erlint/config';
import { isProjectTermFile } from '@erlint/core';
import { isWithin, Workspace } from '@erlint/project';
import { basename, dirname, resolve } from 'node:path';
import type { UncheckedModule } from './coverage.js';
import { withConclusions } from './cross-module.js';
import { isHeader, withIncluder } from './headers.js';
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
  readonly leftOut: readonly UncheckedModule[];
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

  const asked = files ?? linter.workspace.findFiles();
  const folders = files ? [] : (named.length > 0 ? named : ['.']).map((path) => resolve(cwd, path));
  const found = files ?? [...asked, ...(await findOtherFiles(linter, asked))];
  lap('(find files)');
  const configurations = await linter.loader.forFiles(found);
  const isIgnored = (path: string): boolean => configurations.get(path)?.ignores(path) ?? false;
  const wanted = found.filter((path) => !isIgnored(path));
  const notices = [
    ...linter.workspace.notices,
    ...[...new Set(configurations.values())].flatMap((configuration) => configuration.notices),
    ...projectNotices(
      linter,
      [...configurations].filter(([path]) => !isIgnored(path)),
    ),
    ...named
      .filter((path) => isIgnored(resolve(cwd, path)))
      .map((path) => `${path}: ignored by the configuration`),
  ];
  lap('(configuration)');

  const inUse = [...new Set(configurations.values())];
  const isIgnoredByAny = (path: string): boolean =>
    inUse.some((configuration) => configuration.ignores(path));
  const leftOut = (files ? [] : linter.workspace.leftOut())
    .filter(({ path }) => !isIgnoredByAny(path))
    .map(({ path, reason }) => ({ path, reasons: [reason] }));

  const alone = await snapshot.resultsOf(wanted, scheduling);
  const coversHeader = (path: string): boolean =>
    isHeader(path) &&
    folders.some((folder) => folder !== path && isWithin(folder, path)) &&
    !isIgnoredByAny(path);
  const results = await withConclusions(alone, {
    snapshot,
    scheduling,
    coversHeader,
    timings: linter.setup.timing ? timings : undefined,
  });
  const askedHeaders = new Set(asked.filter(isHeader));
  for (const [index, result] of results.entries()) {
    if (!askedHeaders.has(result.path)) continue;
    const whole = await withIncluder(result, modulesAround(result.path, linter), snapshot);
    if (whole) results[index] = whole;
    else notices.push(`${displayPath(result.path, cwd)}: checked on its own, because no module includes it`);
  }
  // An editor shows each file alone, so there each keeps its own.
  return { results: files ? results : withOneFindingPerCause(results), notices, leftOut, timings };
}

async function findOtherFiles(
  { loader, workspace }: ProjectLinter,
  asked: readonly string[],
): Promise<string[]> {
  const configurations = new Set((await loader.forFiles(asked)).values());
  const filters = [...configurations].flatMap(({ namedFiles }) => [...namedFiles.values()]);
  const isNamed = (path: string): boolean => filters.some((names) => names(path));
  const found = workspace.findOtherFiles(asked, filters.length > 0 ? isNamed : undefined);
  // An override or another configuration may have the rule off that named a file.
  const own = await loader.forFiles(found);
  const isRead = (path: string): boolean =>
    (own.get(path)?.rulesFor(path) ?? []).some(
      ({ rule, level = rule.level, namesFile }) => level && level !== 'off' && namesFile?.(path),
    );
  return found.filter((path) => isHeader(path) || isProjectTermFile(path) || isRead(path));
}

function projectNotices(linter: ProjectLinter, files: readonly [string, Configuration][]): string[] {
  const { workspace, setup } = linter;
  const lists = files.map(([path, configuration]) =>
    workspace.noticesFor(path, linter.releaseOf(path, configuration), configuration),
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
