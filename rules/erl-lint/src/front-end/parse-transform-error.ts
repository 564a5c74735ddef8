import { defineRule } from '@erlint/sdk';
import { PROBLEM_MESSAGES, reportingProblems } from '../support/problems.js';

export default defineRule({
  docs: {
    summary: 'Code that a parse transform refuses.',
    reason:
      'A match specification or a query allows less than the fun or the comprehension that it is written as. ' +
      'See [Parse transforms](parse-transforms.md).',
    bad: `-compile({parse_transform, ms_transform}).
admins() -> ets:fun2ms(fun({Name, Roles}) -> lists:member(admin, Roles) end).`,
    good: `-compile({parse_transform, ms_transform}).
admins() -> ets:fun2ms(fun({Name, Role}) when Role =:= admin -> Name end).`,
  },
  level: 'error',
  messages: PROBLEM_MESSAGES,
  compiler: { descriptors: {} },
  create: reportingProblems('error', 'transform'),
});
