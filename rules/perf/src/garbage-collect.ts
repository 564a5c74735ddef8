import { defineRule } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A garbage collection is forced.',
    reason:
      'It copies all that the process holds, however little there is to free. Prefer `hibernate`, or ' +
      '`fullsweep_after` when spawning. The rule is wrong where a measurement has shown the need, as for a ' +
      'process that seldom collects and holds on to large binaries.',
    bad: 'tidy(State) -> erlang:garbage_collect(), {noreply, State}.',
    good: 'tidy(State) -> {noreply, State, hibernate}.',
  },
  messages: {
    forced: () => ({
      text: 'this forces a garbage collection',
      help: 'hibernate, or set fullsweep_after for the process',
    }),
  },
  create: ({ model, report }) => ({
    module() {
      for (const { module, name, node } of model.calls) {
        if (name === 'garbage_collect' && module === 'erlang' && !node.macro) report(node, 'forced');
      }
    },
  }),
});
