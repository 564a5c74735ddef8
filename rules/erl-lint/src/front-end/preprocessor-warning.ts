import { defineRule } from '@erlint/sdk';
import { PROBLEM_MESSAGES, reportingProblems } from '../support/problems.js';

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
  create: reportingProblems('warning', 'reader', 'preprocessor'),
});
