import { defineRule } from '@erlint/sdk';
import { isHeader } from '../shared/forms.js';

export default defineRule({
  docs: {
    summary: 'A header has a `-spec`.',
    reason: 'A spec belongs beside its function, and a function in a module.',
    bad: `%%% --- shop.hrl
-spec start() -> ok.`,
    good: `-spec start() -> ok.
start() -> ok.`,
  },
  reads: 'written',
  messages: { found: () => 'a spec in a header' },
  create: ({ source, report }) => (isHeader(source) ? { spec: (node) => report(node, 'found') } : {}),
});
