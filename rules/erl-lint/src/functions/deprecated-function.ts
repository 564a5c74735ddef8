import { defineRule } from '@erlint/sdk';
import { obsoleteCalls, obsoleteShapes, saying } from '../support/obsolescence.js';
import { callingSuccessor } from '../support/successors.js';

export default defineRule({
  docs: {
    summary: 'A call to a function that OTP has deprecated.',
    reason:
      'A later release may remove it. `{nowarn_deprecated_function, [{Module, Name, Arity}]}` exempts one.',
    fix: 'calls the successor where one takes the same arguments. It is unsafe unless that is a drop-in replacement.',
    bad: `stamp() -> erlang:now().`,
    good: `stamp() -> erlang:timestamp().`,
  },
  level: 'warn',
  messages: { deprecated: saying('', 'is deprecated') },
  compiler: {
    option: 'deprecated_function',
    readsOptions: ['{nowarn_deprecated_function, MFAs}'],
    descriptors: { deprecated: obsoleteShapes('deprecated') },
  },
  create: (context) => ({
    module() {
      for (const call of obsoleteCalls(context, 'deprecated', 'nowarn_deprecated_function')) {
        context.report(call.node, 'deprecated', call, { fix: callingSuccessor(call, context) });
      }
    },
  }),
});
