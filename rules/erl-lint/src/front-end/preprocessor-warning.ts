import { defineRule } from '@erlint/sdk';
import { PROBLEM_MESSAGES, isFromPreprocessor, isFromReader, problemDetails } from '../support/problems.js';

export default defineRule({
  docs: {
    summary: 'A `-warning` directive, or something else that the preprocessor warns of.',
    reason: 'Besides the directive, this covers strings that touch and `-doc` files that cannot be read.',
    bad: `-warning("replace this stub").`,
    good: `%% Replace this stub.`,
  },
  level: 'warn',
  messages: PROBLEM_MESSAGES,
  compiler: { descriptors: {} },
  create: ({ model, report }) => ({
    module() {
      for (const form of model.forms) {
        if (form.type !== 'problem' || form.severity !== 'warning') continue;
        if (isFromPreprocessor(form) || isFromReader(form))
          report(form, 'problem', form, problemDetails(form));
      }
    },
  }),
});
