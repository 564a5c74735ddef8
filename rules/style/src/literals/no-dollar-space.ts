import { defineRule } from '@erlint/sdk';
import { replacing } from '../shared/edits.js';

export default defineRule({
  docs: {
    summary: 'The space character is written as `$` and a space.',
    reason: 'It looks like a slip, and at the end of a line an editor may turn it into a newline.',
    fix: 'writes `$\\s`.',
    bad: `is_blank(Char) -> Char =:= $ .`,
    good: `is_blank(Char) -> Char =:= $\\s.`,
  },
  reads: 'written',
  messages: { invisible: () => ({ text: "this character is a space after '$'", help: 'write $\\s' }) },
  create: ({ textOf, report }) => ({
    char(node) {
      if (textOf(node) === '$ ')
        report(node, 'invisible', undefined, { fix: replacing(node, '$\\s', 'safe') });
    },
  }),
});
