import { defineRule, removeText } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'An `-author` attribute.',
    reason: 'It is soon out of date, and version control knows better.',
    fix: 'unsafe. Removes it, and so changes what `module_info/1` gives.',
    bad: `-author("The storage team").`,
    good: `-moduledoc "Stores sessions.".`,
  },
  reads: 'written',
  messages: { found: () => 'an -author attribute' },
  create: ({ report }) => ({
    attribute(node) {
      if (node.name === 'author')
        report(node, 'found', undefined, {
          fix: { title: 'Remove it', safe: false, edits: removeText(node) },
        });
    },
  }),
});
