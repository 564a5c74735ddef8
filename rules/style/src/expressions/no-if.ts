import { defineRule } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'An `if` expression.',
    reason: 'It takes only guards, and fails when none holds. A `case` or function clauses say the same.',
    bad: `sign(N) -> if N < 0 -> negative; true -> positive end.`,
    good: `sign(N) when N < 0 -> negative;
sign(_) -> positive.`,
  },
  reads: 'written',
  messages: { found: () => ({ text: "an 'if' expression", help: 'use case, or function clauses' }) },
  create: ({ report }) => ({ if: (node) => report(node, 'found') }),
});
