import { defineRule, firstNode } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: '`Module:Name` without arguments.',
    reason: 'By itself it is no value: it must be called, or made a fun.',
    bad: `sorter() -> lists:sort.`,
    good: `sorter() -> fun lists:sort/1.`,
  },
  level: 'error',
  messages: {
    bare: () => ({
      text: 'Module:Name is not an expression',
      help: 'call it, or write fun Module:Name/Arity',
    }),
  },
  compiler: { descriptors: { bare: 'illegal_expr' } },
  create: (context) => ({
    remote(node) {
      const parent = context.ancestors.at(-1);
      if (context.role !== 'body' || (parent?.type === 'call' && parent.callee === node)) return;
      context.report(firstNode(node.module), 'bare');
    },
  }),
});
