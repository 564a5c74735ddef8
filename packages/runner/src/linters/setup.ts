import type { ConfigOptions } from '@erlint/config';
import type { WorkspaceOptions } from '@erlint/project';

interface CommonSetup {
  readonly workspace: WorkspaceOptions;
  readonly timing: boolean;
  /** Set in a worker, which has the largest stack there is. */
  readonly lastAttempt?: boolean;
}

export interface ErlcSetup extends CommonSetup {
  readonly kind: 'erlc';
}

export interface ProjectSetup extends CommonSetup {
  readonly kind: 'project';
  readonly config: ConfigOptions;
  /** Unsaved files, by absolute path. */
  readonly buffers: ReadonlyMap<string, Uint8Array>;
  readonly asElvis: boolean;
  /** Whether every look at the disk is noted, so that the run can be remembered. */
  readonly isWitnessed?: boolean;
}

/** Plain data, from which a worker makes a linter that gives the same results. */
export type LinterSetup = ErlcSetup | ProjectSetup;
