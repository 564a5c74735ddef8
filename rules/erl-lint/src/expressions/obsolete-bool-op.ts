import { defineRule } from '@erlint/sdk';
import { obsolete } from '../support/obsolescence.js';

export default defineRule({
  docs: {
    summary: 'The operators `and` and `or`.',
    reason: 'They evaluate both sides, and bind tighter than comparisons: `X > 3 or Y` means `X > (3 or Y)`.',
    bad: `within(X) -> (X > 0) and (X < 10).`,
    good: `within(X) -> X > 0 andalso X < 10.`,
  },
  releases: { from: 29 },
  messages: {
    obsolete: ({ old, modern }: { old: string; modern: string }) => ({
      text: `${old} is obsolete`,
      help: `use ${modern}`,
    }),
  },
  compiler: { option: 'obsolete_bool_op', descriptors: { obsolete: '{obsolete_bool_op,"Old","Modern"}' } },
  create: (context) => ({
    binaryOp(node) {
      const { operator } = node;
      if ((operator !== 'and' && operator !== 'or') || context.role === 'pattern') return;
      context.report(node, 'obsolete', {
        old: `'${operator}'`,
        modern: operator === 'and' ? "'andalso'" : "'orelse'",
      });
    },
  }),
});
