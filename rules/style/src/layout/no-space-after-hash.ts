import { defineRule } from '@erlint/sdk';
import { closingGap } from './spacing.js';

export default defineRule({
  docs: {
    summary: 'There is a space after `#`.',
    reason: 'A search for `#user` does not find `# user`.',
    fix: 'removes the space.',
    bad: `empty() -> # {}.`,
    good: `empty() -> #{}.`,
  },
  reads: 'written',
  messages: { space: () => "there is a space after '#'" },
  create: ({ written, source, report }) => ({
    module() {
      if (!source.text.includes('# ')) return;
      written.tokens.forEach((token, index, tokens) => {
        if (token.text === '#' && source.text[token.end] === ' ')
          report(token, 'space', undefined, { fix: closingGap(token, tokens[index + 1]) });
      });
    },
  }),
});
