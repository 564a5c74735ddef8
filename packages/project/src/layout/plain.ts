import { basename, dirname, join } from 'node:path';
import type { Obstacle } from '@erlint/core';
import type { Files } from '../files/files.js';
import { gitIgnoreBelow } from '../files/gitignore.js';
import { foldersUpFrom, isWithin } from '../files/paths.js';
import { foldersBelow } from '../files/walk.js';
import { lazy, memoize } from '../memo.js';
import { withTestMacro, type Options } from '../options/options.js';
import {
  applicationAt,
  applicationFolderAround,
  customaryDependencyFolders,
  customaryIncludes,
  looksLikeApplication,
} from './applications.js';
import { dataIn, isAmongTests, isCatchAll, isAmongResources, isOwnFolder } from './folder-roles.js';
import {
  unreadable,
  type Application,
  type Builds,
  type Layout,
  type LayoutContext,
  type SourceSet,
} from './layout.js';
import { otherBuildAround, otpAround } from './other-builds.js';

/** Where a project without a build tool starts, and whether the folders below are part of it. */
export interface PlainRoot {
  readonly folder: string;
  readonly recursive: boolean;
}

/** The builds that lie inside a tree that has none of its own. */
export interface InnerBuilds {
  isRoot(folder: string): boolean;
  /** The layout of one that is a part of the tree, and no project of its own. */
  partAt(root: string): Layout | undefined;
}

/**
 * No file of rebar3's or the like marks such a project. It starts at another tool's build file, or is the first of
 * `contexts` (the current folder, then those given) that holds the module, or else its application or its own folder.
 */
export function plainRootOf(files: Files, folder: string, contexts: readonly string[]): PlainRoot {
  const otp = otpAround(files, folder);
  if (otp !== undefined) return { folder: otp, recursive: true };
  const context = contexts.find((one) => isWithin(one, folder));
  const start = applicationFolderAround(files, context ?? folder) ?? context ?? folder;
  const isApplication = looksLikeApplication(files, start);
  const root = isApplication && basename(dirname(start)) === 'apps' ? dirname(start) : start;
  const buildFile = otherBuildAround(files, root, root);
  if (buildFile !== undefined && !isCatchAll(dirname(buildFile)))
    return { folder: dirname(buildFile), recursive: true };
  return { folder: root, recursive: isApplication || context !== undefined };
}

export function plainLayout(
  context: LayoutContext,
  { folder: root, recursive }: PlainRoot,
  inner: InnerBuilds,
): Layout {
  const { files } = context;
  const ignored = gitIgnoreBelow(files, root);
  const innerRoots: string[] = [];
  const folders = foldersBelow(files, root, (folder) => {
    if (!recursive || !isOwnFolder(files, ignored, folder) || dataIn(root, folder)) return false;
    if (inner.isRoot(folder)) innerRoots.push(folder);
    return !inner.isRoot(folder);
  });
  const parts = innerRoots.flatMap((folder) => inner.partAt(folder) ?? []);
  const oldest = parts.flatMap((part) => part.oldestRelease ?? []);
  const applications = new Map(
    folders
      .filter((folder) => looksLikeApplication(files, folder))
      .map((folder) => [folder, applicationAt(files, folder)]),
  );

  const includes = memoize((folder: string) => customaryIncludes(files, folder));
  const setOf = (folder: string): SourceSet => {
    const owners = foldersUpFrom(folder).flatMap((above) => applications.get(above) ?? []);
    const homes = owners.length > 0 ? owners.map((owner) => owner.folder) : [root];
    return looseSourceSet(context, { folder, root, application: owners[0] }, () => ({
      known: homes.flatMap(includes),
    }));
  };
  return {
    root,
    tool: undefined,
    isOneFolder: !recursive,
    applications: [...applications.values(), ...parts.flatMap((part) => part.applications)],
    sourceSets: [
      ...folders
        .filter((folder) => holdsModules(files, folder) && !isAmongResources(root, folder))
        .map(setOf),
      ...parts.flatMap((part) => part.sourceSets),
    ],
    defaultOptions: () => ({ known: [] }),
    dependencies: lazy(() => ({
      declared: parts.flatMap((part) => part.dependencies().declared),
      unknown: parts.find((part) => part.dependencies().unknown)?.dependencies().unknown,
    })),
    dependencyFolders: [
      ...customaryDependencyFolders(files, root),
      ...parts.flatMap((part) => part.dependencyFolders),
    ],
    neighbours: innerRoots.filter((folder) => !parts.some((part) => part.root === folder)),
    buildFolder: join(root, '_build'),
    oldestRelease: oldest.length > 0 ? Math.min(...oldest) : undefined,
    notices: parts.flatMap((part) => part.notices),
  };
}

interface LoosePlace {
  readonly folder: string;
  readonly root: string;
  readonly application: Application | undefined;
}

/** One folder that no build file speaks for. Below a folder named `test` or `tests` it is compiled with `TEST`. */
export function looseSourceSet(context: LayoutContext, place: LoosePlace, given: () => Options): SourceSet {
  const { folder, root, application } = place;
  const isTest = isAmongTests(application?.folder ?? root, folder);
  const builds = lazy((): Builds => {
    const { known, unknown = unreadBuildAround(context, place) } = given();
    const options = { known, unknown, isGuess: true };
    const testOptions = { ...options, known: withTestMacro(known) };
    return isTest || context.profiles.includes('test') ? { options: testOptions } : { options, testOptions };
  });
  return { folder, recursive: false, application, tool: undefined, isTest, builds };
}

function unreadBuildAround(
  { files, shown }: LayoutContext,
  { folder, root }: LoosePlace,
): Obstacle | undefined {
  if (otpAround(files, folder) !== undefined) return unreadable("OTP's own build gives options of its own");
  const buildFile = otherBuildAround(files, folder, root);
  return buildFile === undefined
    ? undefined
    : unreadable(`erlint cannot tell how ${shown(buildFile)} compiles`);
}

function holdsModules(files: Files, folder: string): boolean {
  return files.list(folder)?.some(({ name }) => /\.[exy]rl$/.test(name)) ?? false;
}
