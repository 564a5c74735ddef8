import { defineRule, type Expression } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A pattern `P1 = P2` in which neither side is a variable.',
    reason: 'One pattern can say the same, and a later release may refuse two.',
    bad: `f({ok, _} = {_, Value}) -> Value.`,
    good: `f({ok, Value}) -> Value.`,
  },
  level: 'warn',
  releases: { from: 29 },
  messages: {
    twoPatterns: () => ({
      text: 'both sides of this = take the value apart',
      help: 'merge them into one pattern',
    }),
  },
  compiler: { option: 'match_alias_pats', descriptors: { twoPatterns: 'match_alias_pats' } },
  create: (context) => ({
    match(node) {
      if (context.role === 'pattern' && !onlyNames(node.left) && !onlyNames(node.right))
        context.report(node, 'twoPatterns');
    },
  }),
});

function onlyNames(node: Expression): boolean {
  return node.type === 'var' || (node.type === 'match' && onlyNames(node.left) && onlyNames(node.right));
}
