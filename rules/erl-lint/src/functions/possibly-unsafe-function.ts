import { defineRule, formatName, type QualifiedName } from '@erlint/sdk';
import { obsoleteCalls } from '../support/obsolescence.js';

export default defineRule({
  docs: {
    summary: 'A call to a function that OTP marks as unsafe on input from outside.',
    reason:
      'Each such call deserves a look. `{nowarn_unsafe_function, [{Module, Name, Arity}]}` exempts one.',
    bad: `key(Text) -> list_to_atom(Text).`,
    good: `key(Text) -> list_to_existing_atom(Text).`,
  },
  releases: { from: 29 },
  messages: {
    unsafe: (target: QualifiedName) =>
      `${formatName(target)} is safe only under conditions that its documentation gives`,
  },
  compiler: {
    option: 'possibly_unsafe_function',
    readsOptions: ['{nowarn_unsafe_function, MFAs}'],
    descriptors: { unsafe: '{unsafe,{Module,Name,Arity},possibly}' },
  },
  create: (context) => ({
    module() {
      for (const call of obsoleteCalls(context, 'possiblyUnsafe', 'nowarn_unsafe_function')) {
        context.report(call.node, 'unsafe', call);
      }
    },
  }),
});
