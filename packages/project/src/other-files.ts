import { dirname, join } from 'node:path';
import { isProjectTermFile } from '@erlint/core';
import type { Files } from './files/files.js';
import { gitIgnoreBelow } from './files/gitignore.js';
import { isWithin } from './files/paths.js';
import { foldersBelow } from './files/walk.js';
import { isForeignFolder } from './layout/folder-roles.js';
import type { Project } from './project.js';
import type { Projects } from './projects.js';

/** The `rebar.config`, `.app.src` and `sys.config` files of a project and its applications. */
export function termFilesOf(files: Files, project: Project): string[] {
  return settingsFilesOf(files, project).filter(isProjectTermFile);
}

/** Those, and any other `.config` beside them, which may hold an application's settings or be no Erlang at all. */
export function settingsFilesOf(files: Files, { layout }: Project): string[] {
  const homes = new Set([layout.root, ...layout.applications.map(({ folder }) => folder)]);
  const beside = [...homes].flatMap((home) => [
    ...files.filesIn(home),
    ...files.filesIn(join(home, 'config')),
  ]);
  const resources = layout.applications.flatMap(({ resourceFile }) => resourceFile ?? []);
  return [...new Set([...beside, ...resources])].filter((path) =>
    /\.(?:config|config\.src|app\.src)$/.test(path),
  );
}

/**
 * What is linted below a folder beside the modules that were found there: the headers and term files of their
 * projects, and the files that `isNamed` accepts.
 */
export function otherFilesToLint(
  files: Files,
  projects: Projects,
  folder: string,
  modules: readonly string[],
  isNamed?: (path: string) => boolean,
): string[] {
  const owners = [...new Set([folder, ...modules.map((path) => dirname(path))].map(projects.of))];
  const ignored = gitIgnoreBelow(files, folder);
  const own = owners
    .flatMap((project) => [...project.headers(), ...termFilesOf(files, project)])
    .filter((path) => isWithin(folder, path));
  const strays = modules.length === 0 ? files.filesIn(folder, '.hrl') : [];

  const homes = owners.flatMap(({ layout }) => [
    layout.root,
    ...layout.applications.map((one) => one.folder),
  ]);
  const enters = (child: string): boolean =>
    homes.some((home) => isWithin(child, home)) ||
    !(ignored.ignoresFolder(child) || isForeignFolder(files, child) || projects.isRoot(child));
  const named = isNamed
    ? foldersBelow(files, folder, enters).flatMap((each) => files.filesIn(each).filter(isNamed))
    : [];
  return [...own, ...strays, ...named.filter((path) => !path.endsWith('.erl'))].filter(
    (path) => !ignored.ignoresFile(path),
  );
}
