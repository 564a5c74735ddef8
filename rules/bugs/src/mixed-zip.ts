import { defineRule } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A zip has both strict and relaxed generators.',
    reason:
      'Whether a step that does not match is skipped or raises then depends on which pattern failed, ' +
      'and few readers can tell which. The rule is wrong where that is just what is wanted.',
    bad: `pairs(As, Bs) -> [{A, B} || {ok, A} <- As && {ok, B} <:- Bs].`,
    good: `pairs(As, Bs) -> [{A, B} || {ok, A} <:- As && {ok, B} <:- Bs].`,
  },
  releases: { from: 28 },
  messages: {
    mixed: () => ({
      text: 'this zip has both strict and relaxed generators',
      help: 'make them all strict, or all relaxed',
    }),
  },
  create: ({ report }) => ({
    zip({ members }) {
      const [first, ...others] = members.filter((member) => member.type === 'generator');
      const odd = others.find(({ strict }) => strict !== first?.strict);
      if (odd) report(odd, 'mixed');
    },
  }),
});
