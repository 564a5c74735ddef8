import { defineRule } from '@erlint/sdk';
import { flag, optionsOf } from '../shared/schemas.js';
import { isLayout, removing } from './text.js';

const BLANKS = ' \t\f\v\r';

export default defineRule({
  docs: {
    summary: 'A line ends in white space.',
    reason: 'It cannot be seen, and shows up in diffs when an editor takes it out.',
    fix: 'removes it, except in a string.',
    bad: `start() -> \n    ok.`,
    good: `start() ->\n    ok.`,
  },
  reads: 'text',
  options: optionsOf({ allowBlankLines: flag('Whether a line may have nothing but white space.') }),
  messages: { trailing: () => 'this line ends in white space' },
  create: (context) => ({
    line({ source, start, end }) {
      let from = end;
      while (from > start && BLANKS.includes(source.text.charAt(from - 1))) from--;
      if (from === end || (from === start && context.options.allowBlankLines)) return;
      const blanks = { source, start: from, end };
      context.report(blanks, 'trailing', undefined, {
        fix: isLayout(blanks, context) ? removing('Remove it', blanks) : undefined,
      });
    },
  }),
});
