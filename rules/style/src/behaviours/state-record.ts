import { defineRule } from '@erlint/sdk';
import { serverBehaviourOf } from '../shared/forms.js';

export default defineRule({
  docs: {
    summary: 'A `gen_server` or its like has no `#state{}` record, or no `state()` type.',
    reason:
      'When every server names its state alike, a reader knows where to look, and Dialyzer can check it.',
    bad: `-behaviour(gen_server).`,
    good: `-behaviour(gen_server).
-record(state, {count = 0 :: integer()}).
-type state() :: #state{}.`,
  },
  reads: 'written',
  messages: {
    missing: ({ behaviour, what }: { behaviour: string; what: string }) => `this ${behaviour} has no ${what}`,
  },
  create: ({ written, report }) => ({
    module() {
      const server = serverBehaviourOf(written);
      if (!server) return;
      const has = (type: 'recordDefinition' | 'typeDefinition'): boolean =>
        written.forms.some((form) => form.type === type && form.name === 'state');
      if (!has('recordDefinition'))
        report(server.node, 'missing', { behaviour: server.name, what: '#state{} record' });
      else if (!has('typeDefinition'))
        report(server.node, 'missing', { behaviour: server.name, what: 'state() type' });
    },
  }),
});
