import { defineRule } from '@erlint/sdk';
import { excessOf, LENGTH_OPTIONS, tooLong } from './length.js';

export default defineRule({
  docs: {
    summary: 'A fun has too many lines.',
    reason: 'A long fun hides the call that it is given to, and has no name in a stack trace.',
    bad: `%%% options: { "max": 2 }
run() ->
    spawn(fun() ->
        connect(),
        serve()
    end).`,
    good: `%%% options: { "max": 2 }
run() -> spawn(fun connect_and_serve/0).`,
  },
  reads: 'written',
  options: LENGTH_OPTIONS,
  messages: { tooLong },
  create: ({ options, report }) => ({
    fun(node) {
      const excess = excessOf(node, () => 'this fun', options);
      if (excess) report(node, 'tooLong', excess);
    },
  }),
});
