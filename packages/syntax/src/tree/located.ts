import type { Span } from '../source.js';
import type { MacroUse } from '../written.js';

/** What every node has. Text that a macro's body supplied spans the macro's use. */
export interface Located extends Span {
  /** The offset that the compiler reports: an operation's is its operator, not its left operand. */
  readonly at: number;
  /** The outermost macro use whose body supplied the token at `at`. A macro's argument has none. */
  readonly macro: MacroUse | undefined;
}
