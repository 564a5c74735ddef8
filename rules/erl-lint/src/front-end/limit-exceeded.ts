import { defineRule } from '@erlint/sdk';
import { PROBLEM_MESSAGES } from '../support/problems.js';

export default defineRule({
  docs: {
    summary: 'A file that is past one of the limits that keep a run short.',
    reason:
      'The limits lie far above real code, and [Limits](limits.md) lists them. Nothing else in the file is checked.',
    bad: `-define(A(X), {X, X, X, X, X, X, X, X}).\nf() -> ?A(?A(?A(?A(?A(?A(?A(?A(?A(?A(1)))))))))).`,
    good: `-define(A(X), {X, X, X, X, X, X, X, X}).\nf() -> ?A(?A(1)).`,
  },
  level: 'error',
  messages: PROBLEM_MESSAGES,
  compiler: { descriptors: {} },
  create: ({ model, report }) => ({
    module() {
      for (const form of model.forms) {
        if (form.type === 'problem' && form.module === 'erlint') report(form, 'problem', form);
      }
    },
  }),
});
