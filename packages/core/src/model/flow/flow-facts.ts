import type { Release } from '@erlint/otp';
import type { Expression, Node } from '@erlint/syntax';
import type { CallTarget, Model } from '../model.js';
import { BoundExpressions } from './bound-expressions.js';
import { droppedValuesIn } from './dropped-values.js';
import { Purity } from './purity.js';

/** Where values come from and where they go. Each fact is worked out when a rule first asks for it. */
export interface FlowFacts {
  /**
   * False for an expression that is evaluated for its effects alone: one before a comma in a body, or one that gives
   * the value of a `case`, a list comprehension or the like whose own value is not used. `_ = f()` uses the value.
   */
  isValueUsed(node: Node): boolean;
  /**
   * The expression that a variable got its value from, by `=`, `?=` or `case`, seen through tuples, lists and other
   * variables. Absent for any other node, for a parameter, and for a variable that several branches bind.
   */
  boundTo(node: Node): Expression | undefined;
  /**
   * Whether it is sure to change nothing and to give the same each time. It may still raise, and bind variables.
   * Of calls, only those of OTP's pure functions count, such as `length/1` and `maps:get/2`.
   */
  isPure(node: Node): boolean;
  /** False when it is sure to give a value, whatever its variables hold. */
  canRaise(node: Node): boolean;
}

export function flowFacts(
  model: Pick<Model, 'forms' | 'records' | 'bindingsOf'>,
  release: Release,
  resolveCall: (node: Node) => CallTarget | undefined,
): FlowFacts {
  let dropped: ReadonlySet<Node> | undefined;
  let bound: BoundExpressions | undefined;
  const { isPure, canRaise } = new Purity(model, release, resolveCall);
  return {
    isValueUsed: (node) => !(dropped ??= droppedValuesIn(model.forms)).has(node),
    boundTo: (node) => (node.type === 'var' ? (bound ??= new BoundExpressions(model)).of(node) : undefined),
    isPure,
    canRaise,
  };
}
