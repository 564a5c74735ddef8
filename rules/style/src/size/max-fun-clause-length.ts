import { defineRule } from '@erlint/sdk';
import { LENGTH_OPTIONS, longClauses, tooLong } from './length.js';

export default defineRule({
  docs: {
    summary: 'A clause of a fun has too many lines.',
    reason: 'A long clause reads better as a function with a name.',
    bad: `%%% options: { "max": 2 }
handler() ->
    fun(restart) ->
        stop(),
        start()
    end.`,
    good: `%%% options: { "max": 2 }
handler() -> fun(restart) -> restart() end.`,
  },
  reads: 'written',
  options: LENGTH_OPTIONS,
  messages: { tooLong },
  create: ({ options, report }) => ({
    fun(node) {
      for (const [excess, details] of longClauses(node, options)) report(node, 'tooLong', excess, details);
    },
  }),
});
