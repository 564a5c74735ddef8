import { join } from 'node:path';
import type { Obstacle } from '@erlint/core';
import type { Term } from '@erlint/syntax';
import type { Files } from '../files/files.js';
import { isWithin } from '../files/paths.js';
import type { Options } from '../options/options.js';

export interface Application {
  readonly name: string;
  readonly folder: string;
  /** Its `.app.src`, or else its `.app`. */
  readonly resourceFile: string | undefined;
}

/** How some modules are compiled. */
export interface Builds {
  readonly options: Options;
  /** Those of the build for the tests, unless `options` are of that build. */
  readonly testOptions?: Options | undefined;
}

/** Modules that are compiled alike. */
export interface SourceSet {
  readonly folder: string;
  readonly recursive: boolean;
  readonly application: Application | undefined;
  /** Absent when no build file speaks for the folder. */
  readonly tool: BuildTool | undefined;
  readonly isTest: boolean;
  /** Worked out when first asked for, as a run on one file needs those of few sets. */
  readonly builds: () => Builds;
  /** For tests: whether their runner compiles the modules with `export_all`, which their own options do not show. */
  readonly runnerExportsAll?: boolean;
  /** Whether the build first runs commands of its own, which may write headers. */
  readonly hasHooks?: boolean;
  /** The reason, for a module in the folder that the build passes over. */
  readonly whyPassedOver?: ((path: string) => string | undefined) | undefined;
  /** The entries of rebar3's `xref_ignores`. */
  readonly xrefIgnores?: readonly Term[];
}

export interface BuildTool {
  readonly name: 'rebar3' | 'rebar' | 'erlang.mk' | 'Mix';
  /** ` in FOLDER` for a project below the current folder, which tells its dependencies from those of another. */
  readonly where: string;
  /** What to do to have the project built, and to have its dependencies fetched. */
  readonly toBuild: string;
  readonly toFetch: string;
  readonly toFetchForTests: string;
  /** Matches the applications and modules that are loaded in the tool itself, and so need no dependency. */
  readonly ownCode?: RegExp;
}

export interface Dependency {
  readonly name: string;
  readonly onlyForTests: boolean;
  readonly tool: BuildTool;
}

export interface Dependencies {
  readonly declared: readonly Dependency[];
  /** Why the build may have more. */
  readonly unknown?: Obstacle | undefined;
}

/** Where a project keeps things and how it compiles them, as its build tool would have it. */
export interface Layout {
  readonly root: string;
  readonly tool: BuildTool | undefined;
  /** Nothing marks a project here, so the folders below the root are no part of it. */
  readonly isOneFolder?: boolean;
  readonly applications: readonly Application[];
  readonly sourceSets: readonly SourceSet[];
  /** For a module outside every source set. */
  readonly defaultOptions: () => Options;
  readonly dependencies: () => Dependencies;
  /** Folders that hold fetched applications. Earlier ones win. */
  readonly dependencyFolders: readonly string[];
  /** Applications that lie in the tree and have a build of their own. */
  readonly neighbours?: readonly string[];
  /** Holds a folder for each profile, as `_build` does. */
  readonly buildFolder?: string;
  /** Where a path leads once the build has linked the project's applications into its own folder. */
  readonly followLinks?: (path: string) => string | undefined;
  readonly minimumRelease?: number | undefined;
  /** The oldest release that any part of the project says it builds on. */
  readonly oldestRelease?: number | undefined;
  /** What the user should hear once, such as a script that was not run. */
  readonly notices: readonly Notice[];
}

export interface Notice {
  readonly file: string;
  readonly message: string;
}

/** What reading a layout takes. */
export interface LayoutContext {
  readonly files: Files;
  readonly profiles: readonly string[];
  readonly env: Readonly<Record<string, string | undefined>>;
  /** A path as a message gives it. */
  readonly shown: (path: string) => string;
}

export function buildTool(
  name: BuildTool['name'],
  commands: readonly [build: string, fetch: string, fetchForTests: string],
  root: string,
  { shown }: LayoutContext,
): BuildTool {
  const place = shown(root) === '.' ? '' : ` in ${shown(root)}`;
  const toRun = (command: string): string => `run \`${command}\`${place}`;
  const [build, fetch, fetchForTests] = commands;
  const where = shown(root).startsWith('..') ? '' : place;
  return { name, where, toBuild: toRun(build), toFetch: toRun(fetch), toFetchForTests: toRun(fetchForTests) };
}

/** Whether a path lies where dependencies are fetched to or the build writes, and in no application of the project's. */
export function isFetchedOrBuilt(layout: Layout, path: string): boolean {
  const { root, buildFolder = join(root, '_build'), dependencyFolders, applications } = layout;
  return (
    [buildFolder, ...dependencyFolders].some((folder) => isWithin(folder, path) && !isWithin(folder, root)) &&
    !applications.some(({ folder }) => folder !== root && isWithin(folder, path))
  );
}

/** The obstacle of a build whose options cannot be read. Once it has run, its beams tell them. */
export function unreadable(cause: string): Obstacle {
  return { cause, remedy: 'build the project once, or give the options under "erlc" in the configuration' };
}

/** `unsure` is a build file that may name more than these, as a message gives it. */
export function dependenciesOf(
  tool: BuildTool,
  always: readonly string[],
  forTests: readonly string[],
  unsure: string | undefined,
): Dependencies {
  const declared = [...new Set([...always, ...forTests])].map((name) => ({
    name,
    onlyForTests: !always.includes(name),
    tool,
  }));
  if (unsure === undefined) return { declared };
  const cause = `${unsure} may add dependencies that have not been fetched`;
  return { declared, unknown: { cause, remedy: tool.toFetchForTests } };
}
