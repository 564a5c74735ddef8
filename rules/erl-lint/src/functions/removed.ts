import { defineRule } from '@erlint/sdk';
import { obsoleteCalls, obsoleteShapes, saying } from '../support/obsolescence.js';
import { callingSuccessor } from '../support/successors.js';

export default defineRule({
  docs: {
    summary: 'A call to a function that OTP has removed.',
    reason:
      'The call will fail. `{nowarn_removed, [Module]}` exempts a module of your own that has the old name.',
    fix: 'calls the successor where one takes the same arguments. It is unsafe unless that is a drop-in replacement.',
    bad: `trace() -> erlang:get_stacktrace().`,
    good: `trace() -> try error(here) catch _:_:Stack -> Stack end.`,
  },
  level: 'warn',
  messages: { removed: saying('', 'has been removed from OTP') },
  compiler: {
    option: 'removed',
    readsOptions: ['{nowarn_removed, ModulesOrMFAs}'],
    descriptors: { removed: obsoleteShapes('removed') },
  },
  create: (context) => ({
    module() {
      for (const call of obsoleteCalls(context, 'removed', 'nowarn_removed'))
        context.report(call.node, 'removed', call, { fix: callingSuccessor(call, context) });
    },
  }),
});
