import { defineRule } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A `receive` has no `after`.',
    reason: 'If the message never comes, the process hangs. `after infinity` says that this is meant.',
    bad: `await(Ref) -> receive {Ref, Reply} -> Reply end.`,
    good: `await(Ref) -> receive {Ref, Reply} -> Reply after 5000 -> exit(timeout) end.`,
  },
  reads: 'written',
  messages: { endless: () => 'this receive has no timeout' },
  create: ({ report }) => ({
    receive(node) {
      if (!node.timeout) report(node, 'endless');
    },
  }),
});
