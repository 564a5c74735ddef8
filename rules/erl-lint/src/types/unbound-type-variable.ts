import { defineRule } from '@erlint/sdk';
import { SINGLETON_DESCRIPTORS, SINGLETON_MESSAGES, isSingletonInUnion } from '../support/type-variables.js';

export default defineRule({
  docs: {
    summary: 'A type variable that is mentioned only once.',
    reason:
      'A variable ties two places to one type. Alone, it is usually a type that lacks its parentheses or its `when`.',
    bad: `-spec id(Value) -> term().`,
    good: `-spec id(Value) -> Value.`,
  },
  level: 'error',
  messages: SINGLETON_MESSAGES,
  compiler: { descriptors: SINGLETON_DESCRIPTORS },
  create: ({ model, release, report }) => ({
    module() {
      for (const variable of model.typeVariables) {
        const isAlone = variable.mentions === 1 && !variable.name.startsWith('_');
        // Before OTP 28, once in each member of a union is a matter for `singleton-typevar`.
        if (isAlone || (release.number >= 28 && isSingletonInUnion(variable)))
          report(variable.first, 'once', variable);
      }
    },
  }),
});
