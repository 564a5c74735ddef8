import { defineRule } from '@erlint/sdk';
import { obsoleteCalls, obsoleteShapes, saying } from '../support/obsolescence.js';

export default defineRule({
  docs: {
    summary: 'A call to a function that OTP marks as unsafe.',
    reason: 'It cannot be used securely. `{nowarn_unsafe_function, [{Module, Name, Arity}]}` exempts one.',
    bad: `sign(Data, Key) -> public_key:encrypt_private(Data, Key).`,
    good: `sign(Data, Key) -> public_key:sign(Data, sha256, Key).`,
  },
  level: 'warn',
  releases: { from: 29 },
  messages: { unsafe: saying('', 'is unsafe') },
  compiler: {
    option: 'unsafe_function',
    readsOptions: ['{nowarn_unsafe_function, MFAs}'],
    descriptors: { unsafe: obsoleteShapes('unsafe') },
  },
  create: (context) => ({
    module() {
      for (const call of obsoleteCalls(context, 'unsafe', 'nowarn_unsafe_function')) {
        context.report(call.node, 'unsafe', call);
      }
    },
  }),
});
