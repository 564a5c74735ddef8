import { defineRule } from '@erlint/sdk';
import { PROBLEM_MESSAGES, reportingProblems } from '../support/problems.js';

export default defineRule({
  docs: {
    summary: 'A file that is past one of the limits that keep a run short.',
    reason:
      'The limits lie far above real code, and [Limits](limits.md) lists them. Nothing else in the file is checked.',
    bad: `-define(DEEPER(X), [[[[[[[[[[X]]]]]]]]]]).
-define(DEEPEST(X), ?DEEPER(?DEEPER(?DEEPER(?DEEPER(?DEEPER(?DEEPER(?DEEPER(?DEEPER(X))))))))).
f() -> ?DEEPEST(?DEEPEST(?DEEPEST(?DEEPEST(?DEEPEST(?DEEPEST(?DEEPEST(0))))))).`,
    good: `f() -> lists:foldl(fun(_, Inner) -> [Inner] end, 0, lists:seq(1, 560)).`,
  },
  level: 'error',
  messages: PROBLEM_MESSAGES,
  compiler: { descriptors: {} },
  create: reportingProblems('error', 'limit'),
});
