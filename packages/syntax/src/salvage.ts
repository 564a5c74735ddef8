import type { Span } from './source.js';
import type { FunctionDefinition } from './tree/forms.js';

/** A use of a macro that is not defined, with its arguments, which may be anything. */
export interface Hole extends Span {
  readonly name: string;
  readonly hasArguments: boolean;
  /** The variables and atoms in the arguments. */
  readonly names: ReadonlySet<string>;
}

/** A function that the compiler drops for want of macros, with the atom `'?NAME'` in place of each. */
export interface Salvage {
  readonly definition: FunctionDefinition;
  readonly holes: readonly Hole[];
}
