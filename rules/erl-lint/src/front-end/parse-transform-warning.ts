import { defineRule } from '@erlint/sdk';
import { PROBLEM_MESSAGES, reportingProblems } from '../support/problems.js';

export default defineRule({
  docs: {
    summary: 'Code that a parse transform warns of.',
    reason:
      'A variable in the head of a match specification matches anything, even when its name is bound outside.',
    bad: `-compile({parse_transform, ms_transform}).
lookup(Key) -> ets:fun2ms(fun({Key, Value}) -> Value end).`,
    good: `-compile({parse_transform, ms_transform}).
lookup(Key) -> ets:fun2ms(fun({K, Value}) when K =:= Key -> Value end).`,
  },
  level: 'warn',
  messages: PROBLEM_MESSAGES,
  compiler: { descriptors: {} },
  create: reportingProblems('warning', 'transform'),
});
