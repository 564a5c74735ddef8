import { defineRule, sameCode } from '@erlint/sdk';
import type { WrittenNode } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'An operator has the same operand on both sides.',
    reason:
      'The result is known beforehand, so one side was most likely meant to be something else. ' +
      'The rule is wrong where the operand is a call that gives something new each time, and in a test of the operator.',
    bad: `is_same({Host, Port}, {Host2, _}) -> Host =:= Host2 andalso Port =:= Port.`,
    good: `is_same({Host, Port}, {Host2, Port2}) -> Host =:= Host2 andalso Port =:= Port2.`,
  },
  reads: 'written',
  options: {
    type: 'object',
    additionalProperties: false,
    properties: {
      operators: {
        description: 'The operators to look at. `=` is the match.',
        type: 'array',
        items: { type: 'string' },
        // prettier-ignore
        default: ['and', 'or', 'xor', 'andalso', 'orelse', '==', '/=', '=<', '<', '>=', '>', '=:=', '=/=', '=', '--'],
      },
    },
  },
  messages: { same: ({ operator }: { operator: string }) => `both sides of '${operator}' are the same` },
  create({ options: { operators }, report }) {
    function check(node: WrittenNode, operator: string, left: WrittenNode, right: WrittenNode): void {
      if (left.type !== right.type || !operators.includes(operator) || !sameCode(left, right)) return;
      report(node, 'same', { operator });
    }
    return {
      binaryOp: (node) => check(node, node.operator, node.left, node.right),
      match: (node) => check(node, '=', node.left, node.right),
    };
  },
});
