import type { Term } from '@erlint/syntax';

export interface Application {
  readonly name: string;
  readonly folder: string;
  /** Its `.app.src`, or else its `.app`. */
  readonly resourceFile: string | undefined;
}

/** Modules that are compiled alike. */
export interface SourceSet {
  readonly folder: string;
  readonly recursive: boolean;
  readonly application: Application | undefined;
  readonly isTest: boolean;
  /** Include folders are absolute. A `platform_define` is still undecided, as it depends on the release. */
  readonly options: readonly Term[];
  /** For tests: whether they may run against modules that export everything. */
  readonly seesAllFunctions?: boolean;
  /** Modules in the folder that the build passes over. */
  readonly excluded?: readonly string[];
  /** The entries of rebar3's `xref_ignores`. */
  readonly xrefIgnores?: readonly Term[];
}

export interface BuildTool {
  readonly name: 'rebar3' | 'erlang.mk';
  readonly fetchCommand: string;
  readonly fetchForTestsCommand: string;
  readonly buildCommand: string;
  /** Matches the modules that are loaded in the tool itself, and so need no dependency. */
  readonly ownModules?: RegExp;
}

export interface Dependency {
  readonly name: string;
  readonly onlyForTests: boolean;
}

/** Where a project keeps things and how it compiles them, as its build tool would have it. */
export interface Layout {
  readonly root: string;
  readonly tool: BuildTool | undefined;
  readonly applications: readonly Application[];
  readonly sourceSets: readonly SourceSet[];
  /** For a module outside every source set. */
  readonly defaultOptions: readonly Term[];
  readonly dependencies: readonly Dependency[];
  /** Folders that hold fetched applications. Earlier ones win. */
  readonly dependencyFolders: readonly string[];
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
