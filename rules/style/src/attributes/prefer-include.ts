import { defineRule } from '@erlint/sdk';
import { replacing, spanAt } from '../shared/edits.js';

export default defineRule({
  docs: {
    summary: '`-include_lib` names a file with no application before it.',
    reason: 'It then does just what `-include` does, but suggests that the header is from elsewhere.',
    fix: 'writes `-include`.',
    bad: `-include_lib("shop.hrl").
%%% --- shop.hrl`,
    good: `-include("shop.hrl").
%%% --- shop.hrl`,
  },
  reads: 'written',
  messages: { bare: () => ({ text: 'this -include_lib names no application', help: 'use -include' }) },
  create: ({ source, report }) => ({
    include(node) {
      if (node.kind !== 'include_lib' || node.name.includes('/')) return;
      const keyword = spanAt(node, source.text.indexOf(node.kind, node.start), node.kind.length);
      report(node, 'bare', undefined, { fix: replacing(keyword, 'include', 'safe') });
    },
  }),
});
