import type { Level } from '@erlint/core';
import type { FileFilter } from './files/globs.js';
import { Place } from './problems.js';

export const RULE_FLAG = new Place('--rule');

export interface RuleEntry {
  readonly level: Level;
  /** Valid, and with their defaults filled in. Without them, those of earlier layers stay. */
  readonly options?: unknown;
}

/** One `rules` object. A configuration comes down to a list of these, of which later ones win. */
export interface Layer {
  readonly place: Place;
  /** Absent when the layer is for all files. */
  readonly appliesTo?: FileFilter | undefined;
  /** Present when the layer only switches its rules off, for these functions. */
  readonly functions?: readonly string[] | undefined;
  /** By the name of a rule, or by `pack/*`. */
  readonly rules: ReadonlyMap<string, RuleEntry>;
}
