import { defineRule } from '@erlint/sdk';
import {
  NO_VALUE_MESSAGES,
  buildsOwnNativeRecord,
  fieldsWithoutValue,
  recordId,
} from '../support/record-uses.js';
import { unusualRecordUses } from '../support/shortlists.js';

export default defineRule({
  docs: {
    summary: 'Building a native record without a value for a field that has no default.',
    reason: 'Unlike a tuple record, a native record does not fall back on `undefined`.',
    bad: `-record #point{x, y}.\nnew() -> #point{x = 0}.`,
    good: `-record #point{x, y}.\nnew() -> #point{x = 0, y = 0}.`,
  },
  level: 'error',
  releases: { from: 29 },
  messages: NO_VALUE_MESSAGES,
  compiler: { descriptors: { noValue: '{novalue,Record,Field}' } },
  create: (context) => ({
    module() {
      for (const use of unusualRecordUses(context)) {
        if (!buildsOwnNativeRecord(use)) continue;
        for (const field of fieldsWithoutValue(use))
          context.report(use.node, 'noValue', { record: recordId(use), field });
      }
    },
  }),
});
