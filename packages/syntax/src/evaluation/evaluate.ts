import { construct, updateMap, valuesOf } from '../terms/term-of.js';
import type { Term } from '../terms/term.js';
import type { BinaryOperation, Call, Expression } from '../tree/expressions.js';
import type { Type } from '../tree/types.js';
import { payForOperator } from './allowance.js';
import { applyGuardFunction } from './guard-functions.js';
import { applyOperator, truthOf } from './operators.js';

export interface EvaluationOptions {
  /** Whether to evaluate calls such as `length("abc")`, taking them to mean the built-in functions. */
  readonly guardFunctions?: boolean;
  /** Asked first about each call, such as `defined(NAME)` in an `-if`. */
  readonly call?: (node: Call) => Term | undefined;
}

/**
 * The value of a constant: literals, and what operators make of them. There is none for
 * what depends on run time, would raise an exception, or is too large to hold.
 */
export function evaluate(node: Expression | Type, options: EvaluationOptions = {}): Term | undefined {
  const valueOf = (part: Expression | Type): Term | undefined => {
    switch (part.type) {
      case 'binaryOp':
        if (part.operator === 'andalso' || part.operator === 'orelse') return shortCircuit(part, valueOf);
        return operate(part, valueOf);
      case 'unaryOp':
      case 'typeOp':
        return operate(part, valueOf);
      case 'mapUpdate': {
        const base = valueOf(part.base);
        return base && updateMap(base, part.fields, valueOf);
      }
      case 'call':
        return (
          options.call?.(part) ?? (options.guardFunctions ? callGuardFunction(part, valueOf) : undefined)
        );
      case 'string':
      case 'map':
      case 'binary':
      case 'remoteFun':
        return construct(part, valueOf);
      default:
        return constructPlain(part, valueOf);
    }
  };
  return valueOf(node);
}

/**
 * The number or atom that the compiler folds a node to, as `erl_eval:partial_eval`. It knows
 * less than `evaluate`: no strings, binaries, maps, `andalso` or `orelse`.
 */
export function foldConstant(node: Expression | Type): Term | undefined {
  const value = fold(node);
  return value?.type === 'integer' || value?.type === 'float' || value?.type === 'atom' ? value : undefined;
}

type ValueOf = (node: Expression | Type) => Term | undefined;

function fold(node: Expression | Type): Term | undefined {
  return constructPlain(node, fold) ?? operate(node, fold);
}

function constructPlain(node: Expression | Type, valueOf: ValueOf): Term | undefined {
  switch (node.type) {
    case 'atom':
    case 'integer':
    case 'char':
    case 'float':
    case 'list':
    case 'tuple':
      return construct(node, valueOf);
    default:
      return undefined;
  }
}

function operate(node: Expression | Type, valueOf: ValueOf): Term | undefined {
  const apply = (operator: string, operands: readonly (Expression | Type)[]): Term | undefined => {
    const values = valuesOf(operands, valueOf);
    return values && payForOperator(operator, values, node) ? applyOperator(operator, values) : undefined;
  };
  switch (node.type) {
    case 'unaryOp':
      return apply(node.operator, [node.operand]);
    case 'binaryOp':
      return apply(node.operator, [node.left, node.right]);
    case 'typeOp':
      return apply(node.operator, node.operands);
    default:
      return undefined;
  }
}

function shortCircuit({ operator, left, right }: BinaryOperation, valueOf: ValueOf): Term | undefined {
  const first = valueOf(left);
  const truth = first && truthOf(first);
  if (truth === undefined) return undefined;
  return truth === (operator === 'orelse') ? first : valueOf(right);
}

function callGuardFunction({ callee, args }: Call, valueOf: ValueOf): Term | undefined {
  const isQualified =
    callee.type === 'remote' && callee.module.type === 'atom' && callee.module.value === 'erlang';
  const name = isQualified ? callee.name : callee;
  if (name.type !== 'atom') return undefined;
  const values = valuesOf(args, valueOf);
  return values && payForOperator(name.value, values, name)
    ? applyGuardFunction(name.value, values)
    : undefined;
}
