import type { TransformDeclaration } from '../transforms/declaration.js';
import type { Rule } from './rule.js';

/** Rises when the SDK gains something, so that an older erlint can refuse a pack that needs it. */
export const SDK_VERSION = 2;

export interface Pack {
  /** The prefix of its rules and configurations: `team` in `team/no-sleep`. */
  readonly name: string;
  /** The oldest SDK that it runs on. */
  readonly sdk?: number;
  readonly rules: Readonly<Record<string, Rule>>;
  /** Configurations that others can name in `extends`. */
  readonly configs?: Readonly<Record<string, object>>;
  /** What parse transforms do, by the names of their modules. */
  readonly transforms?: Readonly<Record<string, TransformDeclaration>>;
}

export function definePack(pack: Pack): Pack {
  return pack;
}
