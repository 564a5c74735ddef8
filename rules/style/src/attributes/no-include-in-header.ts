import { defineRule } from '@erlint/sdk';
import { isHeader } from '../shared/forms.js';

export default defineRule({
  docs: {
    summary: 'A header includes another.',
    reason: 'A module then gets definitions that it never asked for, and may get them twice.',
    bad: `%%% --- shop.hrl
-include_lib("kernel/include/file.hrl").`,
    good: `-include_lib("kernel/include/file.hrl").`,
  },
  reads: 'written',
  messages: { nested: () => ({ text: 'this header includes another', help: 'include both in the modules' }) },
  create: ({ source, report }) => (isHeader(source) ? { include: (node) => report(node, 'nested') } : {}),
});
