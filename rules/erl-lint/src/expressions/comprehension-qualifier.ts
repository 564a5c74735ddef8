import { defineRule } from '@erlint/sdk';
import { visiting } from '../support/trees.js';

export default defineRule({
  docs: {
    summary:
      'A filter among zipped generators, or a match as a qualifier without the feature `compr_assign`.',
    reason:
      'Only generators can be zipped. A match as a filter would have to give a boolean, which is seldom meant.',
    bad: `f(As, Bs) -> [{A, B} || A <- As && B <- Bs && A > B].`,
    good: `f(As, Bs) -> [{A, B} || A <- As && B <- Bs, A > B].`,
  },
  level: 'error',
  releases: { from: 28 },
  messages: {
    zipped: () => ({ text: 'only generators can be joined with &&', help: 'put a comma before a filter' }),
    match: () => ({
      text: 'a match cannot be a qualifier',
      help: 'write Pattern <:- [Value], or add -feature(compr_assign, enable).',
    }),
  },
  compiler: { descriptors: { zipped: 'illegal_zip_generator', match: 'compr_assign' } },
  create: ({ model, release, report }) => {
    const refusesMatch = release.number >= 29 && !model.features.has('compr_assign');
    return {
      zip({ members }) {
        for (const member of members) if (member.type !== 'generator') report(member, 'zipped');
      },
      ...visiting(['listComprehension', 'binaryComprehension', 'mapComprehension'], (node) => {
        if (!refusesMatch || !('qualifiers' in node)) return;
        for (const qualifier of node.qualifiers) {
          if (qualifier.type === 'match' && model.isExamined(qualifier)) report(qualifier, 'match');
        }
      }),
    };
  },
});
