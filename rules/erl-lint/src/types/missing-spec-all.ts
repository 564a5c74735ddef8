import { defineRule } from '@erlint/sdk';
import { MISSING_SPEC_DESCRIPTORS, MISSING_SPEC_MESSAGES, withoutSpec } from '../support/specs.js';

export default defineRule({
  docs: {
    summary: 'A function, exported or not, that has no spec.',
    reason: 'A spec tells a reader, and Dialyzer, what the function takes and gives.',
    bad: `double(X) -> 2 * X.`,
    good: `-spec double(number()) -> number().\ndouble(X) -> 2 * X.`,
  },
  messages: MISSING_SPEC_MESSAGES,
  compiler: { option: 'missing_spec_all', descriptors: MISSING_SPEC_DESCRIPTORS },
  create: ({ model, report }) => ({
    module() {
      for (const definition of withoutSpec(model)) report(definition, 'missing', definition);
    },
  }),
});
