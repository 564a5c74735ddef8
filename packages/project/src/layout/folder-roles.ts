// What a folder is for, to judge by its name. A build file that says otherwise has the last word.
import { homedir, tmpdir } from 'node:os';
import { basename, dirname } from 'node:path';
import type { Files } from '../files/files.js';
import type { GitIgnore } from '../files/gitignore.js';
import { foldersDownTo, isWithin } from '../files/paths.js';

const NOT_OUR_OWN = new Set(['_build', '_checkouts', '_rel', 'buck-out', 'deps', 'node_modules']);
const TESTS = /^tests?$/;
/** Such as `inttest`. It may be a project of tests, but one below it is what they run on. */
const SOME_KIND_OF_TESTS = /tests?$|^tests?[-_]/;
const TEST_DATA = /_SUITE_data$|^(fixtures?|test[-_]?(data|fixtures|projects))$/;
const DATA_AMONG_TESTS = /(^|[-_])(data|fixtures?|resources|samples)$/;
const TEMPLATES = /(^|[-_])templates?$|^skel(etons?)?$/;
const RESOURCES = /^(priv|docs?|man)$/;
const SHOWN_OR_KEPT =
  /^(examples?|samples?|demos?|docs?|bench\w*|contrib|priv|tests?|vendor|third[-_]?party)$/;

/** Folders where people keep everything are no project, and far too large to search. */
export function isCatchAll(folder: string): boolean {
  return isWithin(folder, homedir()) || isWithin(folder, tmpdir());
}

/** Whether a folder holds dependencies or what a build wrote. */
export function isForeignFolder(files: Files, folder: string): boolean {
  const name = basename(folder);
  return (
    NOT_OUR_OWN.has(name) ||
    (name.startsWith('bazel-') && files.isLink(folder)) ||
    (files.has(folder, 'CMakeCache.txt') && !files.has(folder, 'CMakeLists.txt'))
  );
}

/** Whether a walk over a project's own files goes into a folder. */
export function isOwnFolder(files: Files, ignored: GitIgnore, folder: string): boolean {
  if (ignored.ignoresFolder(folder)) return false;
  // Some repositories keep their own applications among the dependencies, and tell git so.
  if (basename(folder) === 'deps') return files.foldersIn(folder).some((child) => ignored.keepsFolder(child));
  if (basename(dirname(folder)) === 'deps' && ignored.covers(dirname(folder)))
    return ignored.keepsFolder(folder);
  return !isForeignFolder(files, folder);
}

/** What the files in a folder below `top` are, if they are not meant to compile as they stand. */
export function dataIn(top: string, folder: string): 'test data' | 'templates' | undefined {
  const names = foldersDownTo(top, folder).map((one) => basename(one));
  for (const [index, name] of names.entries()) {
    const above = names.slice(0, index);
    if (TEST_DATA.test(name)) return 'test data';
    if (DATA_AMONG_TESTS.test(name) && above.some((one) => TESTS.test(one))) return 'test data';
    if (TEMPLATES.test(name) && !above.includes('src')) return 'templates';
  }
  return undefined;
}

/** Whether a folder below `top` lies among examples, tests and the like, where an application is no part of the product. */
export function isAside(top: string, folder: string): boolean {
  return (
    dataIn(top, folder) !== undefined ||
    foldersDownTo(top, folder).some((one) => SHOWN_OR_KEPT.test(basename(one))) ||
    foldersDownTo(top, dirname(folder)).some((one) => SOME_KIND_OF_TESTS.test(basename(one)))
  );
}

export function isAmongTests(top: string, folder: string): boolean {
  return foldersDownTo(top, folder).some((one) => TESTS.test(basename(one)));
}

/** Whether a folder below `top` lies among the files that are shipped as they are: resources and documentation. */
export function isAmongResources(top: string, folder: string): boolean {
  const names = foldersDownTo(top, folder).map((one) => basename(one));
  return names.some((name, index) => RESOURCES.test(name) && !names.slice(0, index).includes('src'));
}
