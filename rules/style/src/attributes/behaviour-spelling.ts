import { defineRule } from '@erlint/sdk';
import { replacing, spanAt } from '../shared/edits.js';
import { behavioursOf } from '../shared/forms.js';
import { choice, optionsOf } from '../shared/schemas.js';

export default defineRule({
  docs: {
    summary: '`-behavior` where the project writes `-behaviour`, or the reverse.',
    reason: 'With one spelling, one search finds all the modules of a behaviour.',
    fix: 'unsafe. Respells it, and so changes the key that `module_info/1` gives.',
    bad: `-behavior(gen_server).`,
    good: `-behaviour(gen_server).`,
  },
  reads: 'written',
  options: optionsOf({ prefer: choice('The spelling to use.', ['behaviour', 'behavior']) }),
  messages: {
    spelling: ({ prefer }: { prefer: string }) => `this attribute is spelt -${prefer} in this project`,
  },
  create: ({ options: { prefer }, written, source, report }) => ({
    module() {
      for (const { node } of behavioursOf(written)) {
        if (node.name === prefer) continue;
        const name = spanAt(node, source.text.indexOf(node.name, node.start), node.name.length);
        report(node, 'spelling', { prefer }, { fix: replacing(name, prefer, 'unsafe') });
      }
    },
  }),
});
