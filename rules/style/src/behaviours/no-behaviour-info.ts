import { defineRule } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A behaviour lists its callbacks in `behaviour_info/1`.',
    reason: '`-callback` gives their types too, so that Dialyzer can check the modules that implement them.',
    bad: `behaviour_info(callbacks) -> [{init, 1}].`,
    good: `-callback init(Options :: map()) -> ok.`,
  },
  reads: 'written',
  messages: {
    byHand: ({ name }: { name: string }) => ({
      text: `${name} is written by hand`,
      help: 'use -callback attributes',
    }),
  },
  create: ({ report }) => ({
    function(node) {
      if (node.name === 'behaviour_info' || node.name === 'behavior_info') report(node, 'byHand', node);
    },
  }),
});
