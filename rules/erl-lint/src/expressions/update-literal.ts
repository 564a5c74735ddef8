import { defineRule, type Expression } from '@erlint/sdk';
import { refusedWildcard } from '../support/record-uses.js';

export default defineRule({
  docs: {
    summary: 'An update of a map or a record that was built on the spot.',
    reason: 'It is nearly always two elements of a list with the comma between them missing.',
    bad: `rows() -> [#{id => 1} #{id => 2}].`,
    good: `rows() -> [#{id => 1}, #{id => 2}].`,
  },
  level: 'warn',
  releases: { from: 27 },
  messages: { literal: () => ({ text: 'this updates the literal before it', help: 'is a comma missing?' }) },
  compiler: { option: 'update_literal', descriptors: { literal: 'update_literal' } },
  create: (context) => ({
    module() {
      for (const use of context.model.recordUses) {
        const { node } = use;
        if (node.type === 'recordUpdate' && isLiteral(node.base) && !refusedWildcard(use, context.release)) {
          context.report(node, 'literal');
        }
      }
    },
    mapUpdate(node) {
      if (context.role === 'body' && isLiteral(node.base)) context.report(node, 'literal');
    },
  }),
});

function isLiteral(node: Expression): boolean {
  if (node.type === 'mapUpdate' || node.type === 'recordUpdate') return isLiteral(node.base);
  return node.type === 'map' || node.type === 'record';
}
