import { defineRule } from '@erlint/sdk';
import { NO_VALUE_MESSAGES, fieldsWithoutValue, recordId } from '../support/record-uses.js';
import { unusualRecordUses } from '../support/shortlists.js';

export default defineRule({
  docs: {
    summary: 'Building `#module:name{}` of this module without a value for a field that has no default.',
    reason: 'It uses the newest version of the module, which may give a default. With this one it crashes.',
    bad: `-record #point{x, y}.\nnew() -> #m:point{x = 0}.`,
    good: `-record #point{x, y}.\nnew() -> #m:point{x = 0, y = 0}.`,
  },
  level: 'warn',
  releases: { from: 29 },
  messages: NO_VALUE_MESSAGES,
  compiler: { option: 'novalue', descriptors: { noValue: '{novalue,Record,Field}' } },
  create: (context) => ({
    module() {
      for (const use of unusualRecordUses(context)) {
        if (use.module === undefined) continue;
        for (const field of fieldsWithoutValue(use))
          context.report(use.node, 'noValue', { record: recordId(use), field });
      }
    },
  }),
});
