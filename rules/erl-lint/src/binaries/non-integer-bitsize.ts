import { defineRule, foldConstant, type NodeType } from '@erlint/sdk';

const NEVER_INTEGERS = new Set<NodeType>(['binary', 'list', 'map', 'tuple']);

export default defineRule({
  docs: {
    summary: 'A size in a binary pattern that cannot be an integer.',
    reason: 'The pattern never matches. `/` gives a float, so a size needs `div`.',
    bad: `half(<<X:(16 / 2)>>) -> X.`,
    good: `half(<<X:(16 div 2)>>) -> X.`,
  },
  level: 'warn',
  messages: { notInteger: () => 'this size is not an integer, so the pattern never matches' },
  compiler: { descriptors: { notInteger: 'non_integer_bitsize' } },
  create: (context) => ({
    segment({ size }) {
      if (size === undefined || size.type === 'integer' || context.role !== 'pattern') return;
      const type = foldConstant(size)?.type;
      if (type === 'float' || type === 'atom' || NEVER_INTEGERS.has(size.type))
        context.report(size, 'notInteger');
    },
  }),
});
