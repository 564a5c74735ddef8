import { homedir, tmpdir } from 'node:os';
import { basename, dirname, relative, sep } from 'node:path';
import { atom, tuple, type Term } from '@erlint/syntax';
import type { Files } from '../files/files.js';
import { gitIgnoreBelow } from '../files/gitignore.js';
import { isWithin } from '../files/paths.js';
import { foldersBelow } from '../files/walk.js';
import {
  applicationAt,
  applicationFolderAround,
  customaryDependencyFolders,
  customaryIncludes,
  looksLikeApplication,
} from './applications.js';
import type { Application, Layout, SourceSet } from './layout.js';
import { memoize } from '../memo.js';

const NOT_OUR_OWN = new Set(['_build', '_checkouts', '_rel', 'deps', 'node_modules']);

/** Whether a folder holds dependencies or build output, to judge by its name. */
export function isForeignFolder(folder: string): boolean {
  return NOT_OUR_OWN.has(basename(folder));
}

/** Where a project without a build tool starts, and whether the folders below are part of it. */
export interface PlainRoot {
  readonly folder: string;
  readonly recursive: boolean;
}

/**
 * No file marks such a project, so it is the first of `contexts` (the current folder, then those given) that
 * holds the module, or else its application or its own folder.
 */
export function plainRootOf(files: Files, folder: string, contexts: readonly string[]): PlainRoot {
  const context = contexts.find((one) => isWithin(one, folder));
  const application = applicationFolderAround(files, context ?? folder) ?? context ?? folder;
  if (!looksLikeApplication(files, application))
    return { folder: application, recursive: context !== undefined };
  const hasSiblings = basename(dirname(application)) === 'apps';
  return { folder: hasSiblings ? dirname(application) : application, recursive: true };
}

/** Folders where people keep everything are no project, and far too large to search. */
export function isCatchAll(folder: string): boolean {
  return isWithin(folder, homedir()) || isWithin(folder, tmpdir());
}

export function plainLayout(
  files: Files,
  { folder: root, recursive }: PlainRoot,
  isAnotherProject: (folder: string) => boolean,
  profiles: readonly string[],
): Layout {
  const ignored = gitIgnoreBelow(files, root);
  const folders = foldersBelow(
    files,
    root,
    (folder) =>
      recursive && !isForeignFolder(folder) && !ignored.ignoresFolder(folder) && !isAnotherProject(folder),
  );
  const application = memoize((folder: string) => applicationAt(files, folder));
  const applications = folders.filter((folder) => looksLikeApplication(files, folder)).map(application);
  const defaultOptions = profiles.includes('test') ? [DEFINE_TEST] : [];

  const includes = memoize((folder: string) => customaryIncludes(files, folder));
  const setOf = (folder: string): SourceSet => {
    const owner = applications.findLast((one) => isWithin(one.folder, folder));
    return looseSourceSet(folder, owner, root, [...defaultOptions, ...includes(owner?.folder ?? root)]);
  };
  return {
    root,
    tool: undefined,
    applications,
    sourceSets: folders.filter((folder) => holdsModules(files, folder)).map(setOf),
    defaultOptions,
    dependencies: [],
    dependencyFolders: customaryDependencyFolders(files, root),
    notices: [],
  };
}

const DEFINE_TEST = tuple(atom('d'), atom('TEST'));

/** One folder that no build tool speaks for. Below a folder named `test` it holds tests. */
export function looseSourceSet(
  folder: string,
  application: Application | undefined,
  root: string,
  options: readonly Term[],
): SourceSet {
  const isTest = relative(application?.folder ?? root, folder)
    .split(sep)
    .includes('test');
  return {
    folder,
    recursive: false,
    application,
    isTest,
    options: isTest ? [DEFINE_TEST, ...options] : options,
  };
}

function holdsModules(files: Files, folder: string): boolean {
  return files.list(folder)?.some(({ name }) => /\.[exy]rl$/.test(name)) ?? false;
}
