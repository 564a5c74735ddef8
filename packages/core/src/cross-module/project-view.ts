import type { Term } from '@erlint/syntax';
import type { ApplicationInfo, TermFileInfo } from '../rule/project-context.js';
import type { ModuleSummary } from './summary.js';

/** A module's file, and what its place in the project says about it. */
export interface ModuleEntry {
  readonly name: string;
  readonly path: string;
  readonly origin: 'project' | 'dependency';
  readonly application: string | undefined;
  readonly isTest: boolean;
  /** Whether the build for tests compiles it with `export_all`. */
  readonly exportsAllInTests?: boolean;
  /** Whether its build may give options that erlint does not know of. */
  readonly hasUnknownOptions?: boolean;
  readonly xrefIgnores: readonly Term[];
  /** Absent where there is nothing to read yet, as for a grammar. */
  summary(): ModuleSummary | undefined;
}

/** What the index is built from. The runner fills it from the disk, and the tester from a fixture. */
export interface ProjectView {
  /** Every module of this name in the project, or else the one that a dependency has. */
  locate(name: string): readonly ModuleEntry[];
  /** Also of a file that is no module of the project, such as an escript. */
  entryOf(path: string): ModuleEntry;
  ownModules(): readonly ModuleEntry[];
  ownHeaders(): readonly string[];
  termFiles(): readonly TermFileInfo[];
  mayExist(name: string, inTests: boolean): boolean;
  application(name: string): ApplicationInfo | undefined;
}
