import { defineRule, isAtom, show } from '@erlint/sdk';
import { ownFile } from '../support/declarations.js';
import { optionEntries } from '../support/options.js';

export default defineRule({
  docs: {
    summary: 'A record that the module defines and never uses.',
    reason:
      'It is dead code. Records of headers are exempt, and `{nowarn_unused_record, [Name]}` exempts others.',
    bad: `-record(user, {name}).`,
    good: `-record(user, {name}).\nnew() -> #user{}.`,
  },
  level: 'warn',
  messages: { unused: ({ name }: { name: string }) => `record #${show(name)} is never used` },
  compiler: {
    option: 'unused_record',
    readsOptions: ['{nowarn_unused_record, Names}'],
    descriptors: { unused: '{unused_record,Name}' },
  },
  create: ({ model, report }) => ({
    module() {
      const file = ownFile(model);
      const exempt = optionEntries(model, 'nowarn_unused_record');
      for (const { name, definition, used } of model.records.values()) {
        if (used || definition.source.path !== file || exempt.some(({ entry }) => isAtom(entry, name)))
          continue;
        report(definition, 'unused', { name });
      }
    },
  }),
});
