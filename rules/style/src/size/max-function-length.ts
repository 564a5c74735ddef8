import { defineRule, formatName } from '@erlint/sdk';
import { excessOf, LENGTH_OPTIONS, tooLong } from './length.js';

export default defineRule({
  docs: {
    summary: 'A function has too many lines.',
    reason: 'A function that fits on a screen can be understood, and tested, as one thing.',
    bad: `%%% options: { "max": 2 }
restart(Pid) ->
    stop(Pid),
    start().`,
    good: `%%% options: { "max": 2 }
restart(Pid) ->
    replace(Pid).`,
  },
  reads: 'written',
  options: LENGTH_OPTIONS,
  messages: { tooLong },
  create: ({ options, report }) => ({
    function(node) {
      const excess = excessOf(node, () => formatName(node), options);
      if (excess) report(node, 'tooLong', excess);
    },
  }),
});
