import { defineRule, show } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'An attribute that must come before the first function, and does not.',
    reason:
      'Only records, types, specs, documentation, `-compile` and `-dialyzer` may stand between functions.',
    bad: `start() -> ok.\n-export([start/0]).`,
    good: `-export([start/0]).\nstart() -> ok.`,
  },
  level: 'error',
  messages: {
    misplaced: ({ name }: { name: string }) => `-${show(name)} must come before the first function`,
  },
  compiler: { descriptors: { misplaced: '{attribute,Name}' } },
  create: ({ model, report }) => ({
    module() {
      for (const form of model.misplaced) {
        report(form, 'misplaced', {
          name: form.type === 'attribute' ? form.name : form.type.replace('Attribute', ''),
        });
      }
    },
  }),
});
