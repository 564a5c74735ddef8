import { defineRule } from '@erlint/sdk';
import { spanAt } from '../shared/edits.js';
import { optionsOf } from '../shared/schemas.js';
import { isLayout } from './text.js';

export default defineRule({
  docs: {
    summary: 'A line has a tab.',
    reason: 'Editors disagree on how wide a tab is.',
    fix: 'writes spaces up to the next tab stop, except in a string or a quoted atom.',
    bad: `start() ->\n\tok.`,
    good: `start() ->\n    ok.`,
  },
  reads: 'text',
  options: optionsOf({
    width: {
      description: 'The distance between tab stops, for the fix.',
      type: 'integer',
      minimum: 1,
      maximum: 16,
      default: 8,
    },
  }),
  messages: { tab: () => 'this line has a tab' },
  create: (context) => ({
    line(line) {
      const first = line.text.indexOf('\t');
      if (first < 0) return;
      const { width } = context.options;
      const edits = [];
      let added = 0;
      for (const { 0: tabs, index } of line.text.matchAll(/\t+/g)) {
        const spaces = tabs.length * width - ((index + added) % width);
        const target = spanAt(line, line.start + index, tabs.length);
        if (isLayout(target, context)) edits.push({ target, text: ' '.repeat(spaces) });
        added += spaces - tabs.length;
      }
      context.report(spanAt(line, line.start + first, 1), 'tab', undefined, {
        fix: { title: 'Write spaces', safe: true, edits },
      });
    },
  }),
});
