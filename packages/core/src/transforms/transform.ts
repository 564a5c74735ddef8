import type { Release } from '@erlint/otp';
import type { Form, Term } from '@erlint/syntax';
import type { Effects } from './effects.js';

export interface TransformContext {
  /** Those that the compiler was given. A transform is not told those of `-compile`. */
  readonly options: readonly Term[];
  readonly release: Release;
  readonly effects: Effects;
}

/**
 * What a parse transform does, as far as linting can tell. It leaves the author's code in the tree
 * wherever it can, so that rules see it, and notes in `effects` what the compiler would not see.
 * It never changes a node: those of headers are shared between modules.
 */
export type Transform = (forms: readonly Form[], context: TransformContext) => readonly Form[];
