import { defineRule, type WrittenNode } from '@erlint/sdk';
import { simplifying, withParentheses } from '../shared/edits.js';

const EQUAL = ['==', '=:='];
const UNEQUAL = ['/=', '=/='];

export default defineRule({
  docs: {
    summary: 'A value is compared with `true` or `false`.',
    reason: 'A boolean is a condition already.',
    fix: 'unsafe. Writes the value, or `not` and the value, which is the same only for a boolean.',
    bad: `is_closed(Door) -> is_open(Door) =:= false.`,
    good: `is_closed(Door) -> not is_open(Door).`,
  },
  reads: 'written',
  messages: { compared: ({ value }: { value: boolean }) => `a comparison with ${value}` },
  create: (context) => ({
    binaryOp(node) {
      const { operator, left, right } = node;
      if (!EQUAL.includes(operator) && !UNEQUAL.includes(operator)) return;
      const value = booleanIn(right) ?? booleanIn(left);
      if (value === undefined) return;
      const other = booleanIn(right) === undefined ? right : left;
      const span = withParentheses(other, context);
      const text = context.textOf(span);
      const negated = span === other && other.type === 'binaryOp' ? `not (${text})` : `not ${text}`;
      context.report(
        node,
        'compared',
        { value },
        { fix: simplifying(node, EQUAL.includes(operator) === value ? text : negated, context) },
      );
    },
  }),
});

function booleanIn(node: WrittenNode): boolean | undefined {
  return node.type === 'atom' && (node.value === 'true' || node.value === 'false')
    ? node.value === 'true'
    : undefined;
}
