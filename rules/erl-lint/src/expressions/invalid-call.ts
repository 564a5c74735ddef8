import { defineRule, type NodeType } from '@erlint/sdk';

// prettier-ignore
const NEVER_FUNS = new Set<NodeType>(['char', 'integer', 'float', 'string', 'list', 'listComprehension', 'recordIndex']);

export default defineRule({
  docs: {
    summary: 'A call to a value that cannot be a function.',
    reason: 'It crashes. The cause is usually a comma missing before a parenthesis.',
    bad: `f(A, B) -> ["sum" (A + B)].`,
    good: `f(A, B) -> ["sum", (A + B)].`,
  },
  level: 'warn',
  messages: { notFunction: () => 'this calls something that is not a function' },
  compiler: { descriptors: { notFunction: 'invalid_call' } },
  create: (context) => ({
    call(node) {
      const { callee } = node;
      // A pair could once be called as `{Module, Name}`.
      const isNoFun = callee.type === 'tuple' ? callee.elements.length !== 2 : NEVER_FUNS.has(callee.type);
      if (isNoFun && context.role === 'body') context.report(node, 'notFunction');
    },
  }),
});
