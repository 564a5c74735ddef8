import type { BinaryOperator, WrittenNode } from '@erlint/syntax';

// How tightly an expression holds together, loosest first.
const CATCH = 0;
const MATCH = 1;
const COMPARISON = 4;
const ADDITION = 6;
const MULTIPLICATION = 7;
const PREFIX = 8;
/** Calls, records and maps. */
const COMPOUND = 9;
const PRIMARY = 10;

// prettier-ignore
const OPERATORS: Readonly<Record<BinaryOperator, number>> = {
  '!': MATCH, orelse: 2, andalso: 3,
  '==': COMPARISON, '/=': COMPARISON, '=<': COMPARISON, '<': COMPARISON,
  '>=': COMPARISON, '>': COMPARISON, '=:=': COMPARISON, '=/=': COMPARISON,
  '++': 5, '--': 5,
  '+': ADDITION, '-': ADDITION, bor: ADDITION, bxor: ADDITION, bsl: ADDITION, bsr: ADDITION,
  or: ADDITION, xor: ADDITION,
  '/': MULTIPLICATION, '*': MULTIPLICATION, div: MULTIPLICATION, rem: MULTIPLICATION,
  band: MULTIPLICATION, and: MULTIPLICATION,
};

/** Whether `node` needs parentheses to take the place of `child` in `parent`. */
export function needsParentheses(
  node: WrittenNode,
  child: WrittenNode,
  parent: WrittenNode | undefined,
): boolean {
  if (!parent) return false;
  // `M:F` is a callee as it stands, and so is `f` after `M:`.
  if (node.type === 'remote' && parent.type === 'call') return false;
  if (parent.type === 'segment' && child === parent.value && node.type === 'unaryOp') {
    return strengthOf(node.operand) < PRIMARY;
  }
  return strengthOf(node) < strengthNeeded(child, parent);
}

function strengthOf(node: WrittenNode): number {
  switch (node.type) {
    case 'catch':
    case 'maybeMatch':
      return CATCH;
    case 'match':
      return MATCH;
    case 'binaryOp':
      return OPERATORS[node.operator];
    case 'unaryOp':
      return PREFIX;
    case 'call':
    case 'remote':
    case 'map':
    case 'mapUpdate':
    case 'record':
    case 'recordUpdate':
    case 'recordAccess':
    case 'recordIndex':
      return COMPOUND;
    default:
      return PRIMARY;
  }
}

function strengthNeeded(child: WrittenNode, parent: WrittenNode): number {
  switch (parent.type) {
    case 'match':
    case 'binaryOp': {
      const strength = strengthOf(parent);
      const groupsWith = strength >= ADDITION ? parent.left : parent.right;
      return child === groupsWith && strength !== COMPARISON ? strength : strength + 1;
    }
    case 'maybeMatch':
      return MATCH;
    case 'unaryOp':
      return COMPOUND;
    case 'call':
      return child === parent.callee ? PRIMARY : CATCH;
    case 'mapUpdate':
    case 'recordUpdate':
    case 'recordAccess':
      return child === parent.base ? PRIMARY : CATCH;
    case 'binaryComprehension':
      return child === parent.template ? PRIMARY : CATCH;
    case 'remote':
    case 'segment':
      return PRIMARY;
    default:
      return CATCH;
  }
}
