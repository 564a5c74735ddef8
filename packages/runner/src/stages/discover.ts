import type { Configuration } from '@erlint/config';
import { isProjectTermFile } from '@erlint/core';
import { isWithin } from '@erlint/project';
import { resolve } from 'node:path';
import type { UncheckedModule } from '../coverage.js';
import type { ProjectLinter } from '../linters/project-linter.js';
import { displayPath } from '../paths.js';
import { isHeader } from './includers.js';

/** What a run is to check. */
export interface Plan {
  /** Without those that are ignored. */
  readonly files: readonly string[];
  /** Those among them that were asked for by name. */
  readonly namedHeaders: ReadonlySet<string>;
  /** Whether a finding on the whole of a header is wanted. */
  readonly coversHeader: (path: string) => boolean;
  readonly leftOut: readonly UncheckedModule[];
  readonly notices: readonly string[];
  /** Every file whose configuration had a say. */
  readonly consulted: readonly string[];
}

/** The plan for these files, or else for all that the workspace was opened for. */
export async function discover(linter: ProjectLinter, given: readonly string[] | undefined): Promise<Plan> {
  const { workspace, loader } = linter;
  const { cwd, paths: named = [] } = linter.setup.workspace;
  const asked = given ?? workspace.findFiles();
  const others = given ? [] : workspace.findOtherFiles(asked, namedByRules(await loader.forFiles(asked)));
  const configurations = await loader.forFiles([...asked, ...others]);
  const inUse = [...new Set(configurations.values())];
  const isIgnored = (path: string): boolean => configurations.get(path)?.ignores(path) ?? false;
  const isIgnoredByAny = (path: string): boolean =>
    inUse.some((configuration) => configuration.ignores(path));

  const files = [...asked, ...others.filter((path) => isRead(path, configurations.get(path)))].filter(
    (path) => !isIgnored(path),
  );
  const folders = given ? [] : (named.length > 0 ? named : ['.']).map((path) => resolve(cwd, path));
  return {
    files,
    namedHeaders: new Set(asked.filter(isHeader)),
    coversHeader: (path) =>
      isHeader(path) &&
      folders.some((folder) => folder !== path && isWithin(folder, path)) &&
      !isIgnoredByAny(path),
    leftOut: (given ? [] : workspace.leftOut())
      .filter(({ path }) => !isIgnoredByAny(path))
      .map(({ path, reason }) => ({ path, reasons: [reason] })),
    notices: [
      ...workspace.notices,
      ...inUse.flatMap(({ notices }) => notices),
      ...projectNotices(
        linter,
        [...configurations].filter(([path]) => !isIgnored(path)),
      ),
      ...named
        .filter((path) => isIgnored(resolve(cwd, path)))
        .map((path) => `${path}: ignored by the configuration`),
    ],
    consulted: [...configurations.keys()],
  };
}

function namedByRules(
  configurations: ReadonlyMap<string, Configuration>,
): ((path: string) => boolean) | undefined {
  const filters = [...new Set(configurations.values())].flatMap(({ namedFiles }) => [...namedFiles.values()]);
  return filters.length === 0 ? undefined : (path) => filters.some((names) => names(path));
}

/** An override, or another configuration, may have the rule off that named a file. */
function isRead(path: string, configuration: Configuration | undefined): boolean {
  if (isHeader(path) || isProjectTermFile(path)) return true;
  return (configuration?.rulesFor(path) ?? []).some(
    ({ rule, level = rule.level, namesFile }) => level && level !== 'off' && namesFile?.(path),
  );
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
