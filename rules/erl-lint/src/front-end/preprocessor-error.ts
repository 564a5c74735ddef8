import { defineRule } from '@erlint/sdk';
import { PROBLEM_MESSAGES, reportingProblems } from '../support/problems.js';

export default defineRule({
  docs: {
    summary: 'A macro, an include, a conditional or a feature that the preprocessor cannot carry out.',
    reason: 'The form is lost, and with a header all that it defines. `-error` is reported here too.',
    bad: `timeout() -> ?TIMEOUT.`,
    good: `-define(TIMEOUT, 5000).\ntimeout() -> ?TIMEOUT.`,
  },
  level: 'error',
  messages: PROBLEM_MESSAGES,
  compiler: { descriptors: {} },
  create: reportingProblems('error', 'preprocessor'),
});
