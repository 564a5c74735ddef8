import { defineRule } from '@erlint/sdk';
import { PROBLEM_MESSAGES, reportingProblems } from '../support/problems.js';

export default defineRule({
  docs: {
    summary: 'Text that is not Erlang.',
    reason: 'The compiler drops the form that holds the mistake, and goes on with the next.',
    bad: `total(A, B) -> A + .`,
    good: `total(A, B) -> A + B.`,
  },
  level: 'error',
  messages: PROBLEM_MESSAGES,
  compiler: { descriptors: {} },
  create: reportingProblems('error', 'reader'),
});
