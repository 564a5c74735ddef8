import { defineRule, type WrittenNode } from '@erlint/sdk';
import { simplifying, withParentheses } from '../shared/edits.js';
import { optionsOf } from '../shared/schemas.js';

/** Each operation, and what it comes to. */
const RESULTS = new Map([
  ['[] ++ X', 'X'],
  ['X ++ []', 'X'],
  ['[] -- X', '[]'],
  ['X -- []', 'X'],
  ['X + 0', 'X'],
  ['X - 0', 'X'],
  ['0 - X', '-X'],
  ['X * 1', 'X'],
  ['1 * X', 'X'],
  ['X div 1', 'X'],
  ['X rem 1', '0'],
  ['true andalso X', 'X'],
  ['false orelse X', 'X'],
  ['not true', 'false'],
  ['not false', 'true'],
  ['X band -1', 'X'],
  ['X bor 0', 'X'],
  ['X bxor 0', 'X'],
]);

const OPERATIONS = [...RESULTS.keys()];

export default defineRule({
  docs: {
    summary: 'An operand makes its operation pointless, as in `X + 0`.',
    reason: 'It is most often what is left of an edit.',
    fix: 'unsafe. Writes the result, which no longer fails on an operand of the wrong type.',
    bad: `total(Price) -> Price * 1.`,
    good: `total(Price) -> Price.`,
  },
  reads: 'written',
  options: optionsOf({
    operations: {
      description: 'The operations to report.',
      type: 'array',
      items: { enum: OPERATIONS },
      default: OPERATIONS,
    },
  }),
  messages: {
    neutral: ({ operation, result }: { operation: string; result: string }) => `${operation} is ${result}`,
  },
  create(context) {
    function check(node: WrittenNode, operation: string, operand: WrittenNode): boolean {
      const result = RESULTS.get(operation);
      if (result === undefined || !context.options.operations.includes(operation)) return false;
      const span = withParentheses(operand, context);
      const needsParentheses =
        result === '-X' && span === operand && (operand.type === 'binaryOp' || operand.type === 'unaryOp');
      const text = result.replace('X', () =>
        needsParentheses ? `(${context.textOf(span)})` : context.textOf(span),
      );
      context.report(node, 'neutral', { operation, result }, { fix: simplifying(node, text, context) });
      return true;
    }
    return {
      binaryOp(node) {
        const [left, right] = [constantIn(node.left), constantIn(node.right)];
        if (right !== undefined && check(node, `X ${node.operator} ${right}`, node.left)) return;
        if (left !== undefined) check(node, `${left} ${node.operator} X`, node.right);
      },
      unaryOp: (node) => check(node, `${node.operator} ${constantIn(node.operand) ?? 'X'}`, node.operand),
    };
  },
});

function constantIn(node: WrittenNode): string | undefined {
  if (node.type === 'integer' || node.type === 'atom') return String(node.value);
  if (node.type === 'list') return node.elements.length === 0 ? '[]' : undefined;
  return node.type === 'unaryOp' && node.operator === '-' && node.operand.type === 'integer'
    ? `-${node.operand.value}`
    : undefined;
}
