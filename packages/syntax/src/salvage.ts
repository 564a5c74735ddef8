import type { Span } from './source.js';
import type { FunctionDefinition, Problem } from './tree/forms.js';

/** A use of a macro that is not defined, with its arguments, which may be anything. */
export interface Hole extends Span {
  readonly name: string;
  readonly hasArguments: boolean;
  /** The variables and atoms in the arguments. */
  readonly names: ReadonlySet<string>;
}

/** What can be read of a function that the compiler drops for want of macros. */
export interface Salvage<Result = FunctionDefinition | Problem> {
  /** The function with the atom `'?NAME'` in place of each macro, or a mistake that it has whatever they are. */
  readonly form: Result;
  readonly holes: readonly Hole[];
}
