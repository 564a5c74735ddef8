import { basename, dirname, join, parse } from 'node:path';
import type { Files } from '../files/files.js';
import { foldersUpFrom } from '../files/paths.js';
import { foldersBelow } from '../files/walk.js';
import { includeOption, optionsFrom, type CompilerOption } from '../options/options.js';
import type { Application } from './layout.js';

const VERSION_SUFFIX = /-\d.*$/;
const RESOURCE_SUFFIX = /\.app(\.src(\.script)?)?$/;
const byVersion = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });

/** `cowlib` for `lib/cowlib-2.13.0`. */
export function nameOfFolder(folder: string): string {
  return basename(folder).replace(VERSION_SUFFIX, '');
}

/** The application in a folder. Its resource file names it, whatever the folder is called. */
export function applicationAt(files: Files, folder: string, sourceFolders = ['src']): Application {
  const inSources = (suffix: string): string[] =>
    sourceFolders.flatMap((sources) => files.filesIn(join(folder, sources), suffix));
  const [resourceFile] = [
    ...inSources('.app.src'),
    ...inSources('.app.src.script'),
    ...files.filesIn(join(folder, 'ebin'), '.app'),
  ];
  const name = resourceFile ? basename(resourceFile).replace(RESOURCE_SUFFIX, '') : nameOfFolder(folder);
  return { name, folder, resourceFile };
}

/** The folders in a library folder, such as `deps` or OTP's `lib`. Of two versions of one, the newer comes first. */
export function libraryFolders(files: Files, library: string): string[] {
  const folders = files.foldersIn(library);
  const names = new Set(folders.map(nameOfFolder));
  return names.size === folders.length ? folders : folders.sort(byVersion).reverse();
}

/** Whether a folder is laid out as an application. A `src` alone does not tell: people keep checkouts in one. */
export function looksLikeApplication(files: Files, folder: string): boolean {
  if (!files.has(folder, 'src')) return false;
  return (
    files.filesIn(join(folder, 'src'), '.erl').length > 0 ||
    files.filesIn(join(folder, 'include'), '.hrl').length > 0 ||
    applicationAt(files, folder).resourceFile !== undefined
  );
}

/** The application that has this folder among its sources, headers or tests. */
export function applicationFolderAround(files: Files, folder: string): string | undefined {
  const part = foldersUpFrom(folder).find(
    (above) =>
      ['src', 'include', 'test'].includes(basename(above)) &&
      dirname(above) !== parse(above).root &&
      looksLikeApplication(files, dirname(above)),
  );
  return part && dirname(part);
}

/** Where an application's headers are by custom, for want of a build tool that says. */
export function customaryIncludes(files: Files, folder: string): CompilerOption[] {
  const sources = looksLikeApplication(files, folder) ? foldersBelow(files, join(folder, 'src')) : [];
  const withHeaders = sources.filter((one, index) => index === 0 || files.filesIn(one, '.hrl').length > 0);
  return optionsFrom(
    'a guess at the tree',
    [join(folder, 'include'), ...withHeaders, folder].map(includeOption),
  );
}

/** Where rebar3, rebar, erlang.mk and Mix put what they fetch, unless told otherwise. */
export function customaryDependencyFolders(
  files: Files,
  root: string,
  build = join(root, '_build'),
  inProfile = 'lib',
): string[] {
  const profiles = [join(build, 'default'), ...files.foldersIn(build)];
  // A dependency that is opened as a project finds its own dependencies beside it.
  const isDependency = /[\\/](deps|_checkouts|_build[\\/][^\\/]+[\\/]lib)$/.test(dirname(root));
  return [
    join(root, '_checkouts'),
    ...new Set(profiles.map((profile) => join(profile, inProfile))),
    join(root, 'deps'),
    ...(isDependency ? [dirname(root)] : []),
  ];
}
