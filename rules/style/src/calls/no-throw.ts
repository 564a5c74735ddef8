import { defineRule } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: '`throw/1` is called.',
    reason:
      'It is a jump to a `catch` that may be anywhere. A failure is clearer as a result or as `error/1`.',
    bad: `check([]) -> throw(empty).`,
    good: `check([]) -> {error, empty}.`,
  },
  reads: 'written',
  messages: { thrown: () => ({ text: 'throw/1 is called', help: 'return a value, or call error/1' }) },
  create: ({ resolveCall, report }) => ({
    call(node) {
      const target = node.args.length === 1 ? resolveCall(node) : undefined;
      if (target?.module === 'erlang' && target.name === 'throw') report(node, 'thrown');
    },
  }),
});
