import { compareTerms, isNumber, termsEqual } from '../terms/compare.js';
import { append, listElements } from '../terms/lists.js';
import { boolean, float, integer, list, type Term } from '../terms/term.js';
import type { BinaryOperator } from '../tree/expressions.js';

/** About where the runtime gives up with `system_limit`. */
const MAX_INTEGER_BITS = 4_194_240n;

type Operation = (left: Term, right: Term) => Term | undefined;
type IntegerOperation = (left: bigint, right: bigint) => bigint | undefined;

export function truthOf(term: Term): boolean | undefined {
  if (term.type !== 'atom' || (term.value !== 'true' && term.value !== 'false')) return undefined;
  return term.value === 'true';
}

export function finiteFloat(value: number): Term | undefined {
  return Number.isFinite(value) ? float(value) : undefined;
}

const onIntegers =
  (operate: IntegerOperation): Operation =>
  (left, right) => {
    if (left.type !== 'integer' || right.type !== 'integer') return undefined;
    const result = operate(left.value, right.value);
    if (result === undefined) return undefined;
    return (result < 0n ? -result : result) >> MAX_INTEGER_BITS === 0n ? integer(result) : undefined;
  };

const onFloats =
  (operate: (left: number, right: number) => number): Operation =>
  (left, right) => {
    if (!isNumber(left) || !isNumber(right)) return undefined;
    const operands = [Number(left.value), Number(right.value)] as const;
    return operands.every(Number.isFinite) ? finiteFloat(operate(...operands)) : undefined;
  };

const onNumbers =
  (integers: IntegerOperation, floats: (left: number, right: number) => number): Operation =>
  (left, right) =>
    (left.type === 'integer' && right.type === 'integer' ? onIntegers(integers) : onFloats(floats))(
      left,
      right,
    );

const onBooleans =
  (operate: (left: boolean, right: boolean) => boolean): Operation =>
  (left, right) => {
    const [first, second] = [truthOf(left), truthOf(right)];
    return first === undefined || second === undefined ? undefined : boolean(operate(first, second));
  };

const onOrder =
  (holds: (order: number) => boolean): Operation =>
  (left, right) =>
    boolean(holds(compareTerms(left, right)));

function shiftLeft(value: bigint, distance: bigint): bigint | undefined {
  if (value === 0n) return 0n;
  return distance > MAX_INTEGER_BITS ? undefined : value << distance;
}

function subtractLists(left: Term, right: Term): Term | undefined {
  const kept = listElements(left)?.slice();
  const removed = listElements(right);
  if (!kept || !removed) return undefined;
  for (const element of removed) {
    const index = kept.findIndex((candidate) => termsEqual(candidate, element));
    if (index >= 0) kept.splice(index, 1);
  }
  return list(kept);
}

/** The operators that are functions. `!` has an effect, and `andalso` and `orelse` are control flow. */
// prettier-ignore
const OPERATIONS: Partial<Record<BinaryOperator, Operation>> = {
  '+': onNumbers((a, b) => a + b, (a, b) => a + b),
  '-': onNumbers((a, b) => a - b, (a, b) => a - b),
  '*': onNumbers((a, b) => a * b, (a, b) => a * b),
  '/': onFloats((a, b) => a / b),
  div: onIntegers((a, b) => (b === 0n ? undefined : a / b)),
  rem: onIntegers((a, b) => (b === 0n ? undefined : a % b)),
  band: onIntegers((a, b) => a & b),
  bor: onIntegers((a, b) => a | b),
  bxor: onIntegers((a, b) => a ^ b),
  bsl: onIntegers(shiftLeft),
  bsr: onIntegers((a, b) => shiftLeft(a, -b)),
  and: onBooleans((a, b) => a && b),
  or: onBooleans((a, b) => a || b),
  xor: onBooleans((a, b) => a !== b),
  '==': onOrder((order) => order === 0),
  '/=': onOrder((order) => order !== 0),
  '<': onOrder((order) => order < 0),
  '=<': onOrder((order) => order <= 0),
  '>': onOrder((order) => order > 0),
  '>=': onOrder((order) => order >= 0),
  '=:=': (a, b) => boolean(termsEqual(a, b)),
  '=/=': (a, b) => boolean(!termsEqual(a, b)),
  '++': append,
  '--': subtractLists,
};

const BY_NAME: ReadonlyMap<string, Operation> = new Map(Object.entries(OPERATIONS));

/** `erlang:Operator(Operands...)`, or nothing where that would raise an exception. */
export function applyOperator(operator: string, operands: readonly Term[]): Term | undefined {
  const [left, right] = operands;
  if (!left || operands.length > 2) return undefined;
  return right ? BY_NAME.get(operator)?.(left, right) : applyUnary(operator, left);
}

function applyUnary(operator: string, operand: Term): Term | undefined {
  switch (operator) {
    case '+':
      return isNumber(operand) ? operand : undefined;
    case '-':
      if (operand.type === 'float') return float(-operand.value);
      return operand.type === 'integer' ? integer(-operand.value) : undefined;
    case 'bnot':
      return operand.type === 'integer' ? integer(~operand.value) : undefined;
    case 'not':
      return applyOperator('xor', [operand, boolean(true)]);
    default:
      return undefined;
  }
}
