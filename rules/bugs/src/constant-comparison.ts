import {
  defineRule,
  type BinaryOperation,
  type Expression,
  type ModuleContext,
  type Shape,
} from '@erlint/sdk';
import { possibilitiesOf } from './shared/known-results.js';

/** What each gives for operands that differ. */
const EQUALITIES = new Map([
  ['==', false],
  ['=:=', false],
  ['/=', true],
  ['=/=', true],
]);
const SIZES = new Set(['length', 'size', 'byte_size', 'bit_size', 'tuple_size', 'map_size']);

interface Verdict {
  readonly outcome: boolean;
  readonly fact: string;
}

export default defineRule({
  docs: {
    summary: 'A comparison always gives the same answer.',
    reason:
      'Any two terms can be compared, so nothing fails when a string meets a binary, or a result meets an atom that ' +
      'the function never returns. The rule knows the types of operators and BIFs, and the results of common functions of OTP. ' +
      'It is wrong in a test of the comparison or the function itself.',
    bad: `is_unset(Name) -> os:getenv(Name) =:= undefined.`,
    good: `is_unset(Name) -> os:getenv(Name) =:= false.`,
  },
  messages: {
    always: ({ outcome, fact }: Verdict) => `this comparison is always ${String(outcome)}: ${fact}`,
  },
  create: (context) => ({
    binaryOp(node) {
      // Another build may define a macro otherwise.
      if (node.macro ?? node.left.macro ?? node.right.macro) return;
      const verdict = ofEquality(node, context) ?? ofSize(node, context);
      if (verdict) context.report(node, 'always', verdict);
    },
  }),
});

function ofEquality({ operator, left, right }: BinaryOperation, context: ModuleContext): Verdict | undefined {
  const outcome = EQUALITIES.get(operator);
  if (outcome === undefined) return undefined;
  const { model } = context;
  const [ofLeft, ofRight] = [left, right].map((operand) => possibilitiesOf(operand, context));
  const known = ofLeft ?? ofRight;
  if (known === undefined) return undefined;
  const others = ofLeft ? (ofRight?.shapes ?? [model.shapeOf(right)]) : [model.shapeOf(left)];
  const isExact = operator.length === 3;
  // Neither side is a pattern, so only a refusal both ways round counts.
  const differ = (one: Shape, other: Shape): boolean =>
    model.fits(one, other) === false &&
    model.fits(other, one) === false &&
    (isExact || !isNumber(one) || !isNumber(other));
  return known.shapes.every((one) => others.every((other) => differ(one, other)))
    ? { outcome, fact: known.fact }
    : undefined;
}

function isNumber(shape: Shape): boolean {
  const type = shape.kind === 'constant' ? shape.term.type : shape.kind === 'type' ? shape.type : undefined;
  return type === 'integer' || type === 'float' || type === 'number';
}

/** `length(L) >= 0` in a guard is a test for a proper list, so only `< 0` is sure to be a slip there. */
function ofSize({ operator, left, right }: BinaryOperation, context: ModuleContext): Verdict | undefined {
  const isZero = (node: Expression): boolean => node.type === 'integer' && node.value === 0n;
  if (!isZero(right) || (operator !== '<' && (operator !== '>=' || context.role === 'guard')))
    return undefined;
  const target = context.resolveCall(left);
  if (target?.module !== 'erlang' || !SIZES.has(target.name)) return undefined;
  return { outcome: operator === '>=', fact: `${target.name}/1 is never negative` };
}
