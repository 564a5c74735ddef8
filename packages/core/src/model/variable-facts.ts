import type { Expression, Else, Fun, Variable } from '@erlint/syntax';
import type { Role } from './model.js';

/** A place where a variable gets its value. */
export interface Binding {
  readonly name: string;
  /** A named fun binds its own name. */
  readonly node: Variable | Fun;
  /** A `stacktrace` is mentioned nowhere else in its pattern. A `recordDefault` is outside any fun or comprehension. */
  readonly origin:
    'function' | 'clause' | 'match' | 'fun' | 'funName' | 'generator' | 'stacktrace' | 'recordDefault';
  readonly used: boolean;
  /** Whether another binding of the name stands beside it, as in `{X, X}`, so that the values must be equal. */
  readonly repeated: boolean;
  /** The bindings of the variable that it hides, if it hides one. */
  readonly shadows: readonly Binding[] | undefined;
}

/** An expression that a variable was bound inside of. */
export interface Construct {
  /** As the compiler calls it: `case`, `tuple`, `andalso`. */
  readonly name: string;
  readonly node: Expression | Else;
  /** Whether it holds a sequence or clauses, as `begin` and `case` do, rather than operands. */
  readonly block: boolean;
}

/** What is known of a variable at one place. */
export type VariableState =
  | { readonly kind: 'bound' | 'unbound' }
  /** A stack trace, seen from its clause's guard. */
  | { readonly kind: 'stacktrace' }
  /** `exported`: bound on every way through the construct. `unsafe`: on some only. */
  | { readonly kind: 'exported' | 'unsafe'; readonly by: Construct };

/**
 * A mention that reads a variable or, in a pattern, compares with it.
 * Only the first mention finds a variable unbound or unsafe: it counts as bound from then on.
 */
export interface Occurrence {
  readonly node: Variable;
  readonly role: Role;
  readonly state: VariableState;
  readonly bindings: readonly Binding[];
  /** For an unbound variable, some of the names that were in scope. */
  readonly namesInScope: readonly string[] | undefined;
}
