import { basename } from 'node:path';
import { isEscriptSource } from './escripts.js';
import type { Files } from './files/files.js';
import { gitIgnoreBelow } from './files/gitignore.js';
import { isWithin } from './files/paths.js';
import { foldersBelow } from './files/walk.js';
import { isForeignFolder } from './layout/plain.js';
import { isGenerated, type Project } from './project.js';
import type { Projects } from './projects.js';

interface Survey {
  readonly modules: string[];
  readonly escripts: string[];
  /** The roots of other projects, which the survey did not enter. */
  readonly nested: string[];
}

/**
 * The files to lint below a folder. In a project with a build tool these are the modules that it compiles, and
 * escripts: templates, test data and examples are none of the compiler's business. A folder in which the build
 * compiles nothing was asked for on purpose, so all of it counts.
 */
export function filesToLint(files: Files, projects: Projects, folder: string): string[] {
  const project = projects.builtAround(folder);
  const { modules, escripts, nested } = survey(files, projects, project, folder);
  const built = modules.filter((path) => project?.builds(path));
  if (built.length > 0) return [...built, ...escripts];
  return [...modules, ...escripts, ...nested.flatMap((root) => filesToLint(files, projects, root))];
}

function survey(files: Files, projects: Projects, project: Project | undefined, start: string): Survey {
  const ignored = gitIgnoreBelow(files, start);
  const found: Survey = { modules: [], escripts: [], nested: [] };
  const holdsSources = (folder: string): boolean =>
    project?.layout.sourceSets.some((set) => isWithin(folder, set.folder) || isWithin(set.folder, folder)) ??
    false;
  const isDependencyFolder = (folder: string): boolean =>
    isForeignFolder(folder) || (project?.layout.dependencyFolders.includes(folder) ?? false);

  const enters = (folder: string): boolean => {
    if (ignored.ignoresFolder(folder)) return false;
    if (isDependencyFolder(folder) && !holdsSources(folder)) {
      // Some repositories keep their own applications among the dependencies, and tell git so.
      found.nested.push(...files.foldersIn(folder).filter((child) => ignored.keepsFolder(child)));
      return false;
    }
    const isAnother =
      projects.isRoot(folder) && !project?.layout.applications.some((one) => one.folder === folder);
    if (isAnother) found.nested.push(folder);
    return !isAnother;
  };

  for (const folder of foldersBelow(files, start, enters)) {
    for (const path of files.filesIn(folder)) {
      if (basename(path).startsWith('.')) continue;
      if (path.endsWith('.erl')) {
        if (!isGenerated(files, path) && !ignored.ignoresFile(path)) found.modules.push(path);
      } else if (isEscriptSource(files, path) && !ignored.ignoresFile(path)) found.escripts.push(path);
    }
  }
  return found;
}

/** Keeps one name for a file that links give several: its own, if that is among them. */
export function withoutAliases(files: Files, paths: readonly string[]): string[] {
  const links = paths.filter((path) => files.isLink(path));
  if (links.length === 0) return [...paths];
  const others = paths.filter((path) => !files.isLink(path));
  const byTarget = new Map([...links, ...others].map((path) => [files.system.realPath(path) ?? path, path]));
  return [...byTarget.values()];
}
