import { defineRule } from '@erlint/sdk';
import { MISSING_SPEC_DESCRIPTORS, MISSING_SPEC_MESSAGES, exportedWithoutSpec } from '../support/specs.js';

export default defineRule({
  docs: {
    summary: 'An exported function that has no spec and is not hidden from the documentation.',
    reason: 'The documentation shows the spec. The rule gives way to `missing-spec` and `missing-spec-all`.',
    bad: `-export([double/1]).\ndouble(X) -> 2 * X.`,
    good: `-export([double/1]).\n-doc false.\ndouble(X) -> 2 * X.`,
  },
  releases: { from: 27 },
  messages: MISSING_SPEC_MESSAGES,
  compiler: { option: 'missing_spec_documented', descriptors: MISSING_SPEC_DESCRIPTORS },
  create: ({ model, report }) => ({
    module() {
      if (model.options.warns('missing_spec_all') === true || model.options.warns('missing_spec') === true)
        return;
      for (const definition of exportedWithoutSpec(model)) {
        if (model.functions.get(definition.name, definition.arity)?.hidden !== true)
          report(definition, 'missing', definition);
      }
    },
  }),
});
