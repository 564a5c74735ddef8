import { defineRule } from '@erlint/sdk';
import { LENGTH_OPTIONS, longClauses, tooLong } from './length.js';

export default defineRule({
  docs: {
    summary: 'A clause of a function has too many lines.',
    reason: 'Many short clauses read like a table. One long clause does not.',
    bad: `%%% options: { "max": 2 }
handle(restart) ->
    stop(),
    start().`,
    good: `%%% options: { "max": 2 }
handle(stop) -> stop();
handle(start) -> start();
handle(restart) -> restart().`,
  },
  reads: 'written',
  options: LENGTH_OPTIONS,
  messages: { tooLong },
  create: ({ options, report }) => ({
    function(node) {
      for (const [excess, details] of longClauses(node, options)) report(node, 'tooLong', excess, details);
    },
  }),
});
