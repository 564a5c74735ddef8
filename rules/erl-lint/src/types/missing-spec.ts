import { defineRule } from '@erlint/sdk';
import { MISSING_SPEC_DESCRIPTORS, MISSING_SPEC_MESSAGES, exportedWithoutSpec } from '../support/specs.js';

export default defineRule({
  docs: {
    summary: 'An exported function that has no spec.',
    reason: 'A spec is the contract that other modules rely on. The rule gives way to `missing-spec-all`.',
    bad: `-export([double/1]).\ndouble(X) -> 2 * X.`,
    good: `-export([double/1]).\n-spec double(number()) -> number().\ndouble(X) -> 2 * X.`,
  },
  messages: MISSING_SPEC_MESSAGES,
  compiler: { option: 'missing_spec', descriptors: MISSING_SPEC_DESCRIPTORS },
  create: ({ model, report }) => ({
    module() {
      if (model.options.warns('missing_spec_all') === true) return;
      for (const definition of exportedWithoutSpec(model)) report(definition, 'missing', definition);
    },
  }),
});
