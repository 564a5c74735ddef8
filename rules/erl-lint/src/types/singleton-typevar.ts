import { defineRule } from '@erlint/sdk';
import { SINGLETON_DESCRIPTORS, SINGLETON_MESSAGES, isSingletonInUnion } from '../support/type-variables.js';

export default defineRule({
  docs: {
    summary: 'A type variable that is mentioned once in each of several members of a union.',
    reason:
      'Only one member holds at a time, so the variable ties nothing together. From OTP 28 it is an error.',
    bad: `-spec tag({a, X} | {b, X}) -> atom().`,
    good: `-spec tag({a, X} | {b, X}) -> atom() when X :: term().`,
  },
  level: 'warn',
  releases: { from: 26, until: 27 },
  messages: SINGLETON_MESSAGES,
  compiler: { option: 'singleton_typevar', descriptors: SINGLETON_DESCRIPTORS },
  create: ({ model, report }) => ({
    module() {
      for (const variable of model.typeVariables)
        if (isSingletonInUnion(variable)) report(variable.first, 'once', variable);
    },
  }),
});
