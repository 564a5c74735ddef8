import { defineRule } from '@erlint/sdk';
import { mayBeQuoted, replace, withParentheses } from '../shared/edits.js';
import { choice, optionsOf } from '../shared/schemas.js';

export default defineRule({
  docs: {
    summary: 'A parameter is both matched and named, with the name on the wrong side.',
    reason: 'With the patterns first, the clauses of a function are easy to tell apart.',
    fix: 'swaps the sides. It is unsafe in a macro, which may quote the code.',
    bad: `handle(Request = {get, _}) -> Request.`,
    good: `handle({get, _} = Request) -> Request.`,
  },
  reads: 'written',
  options: optionsOf({ side: choice('The side of the `=` for the variable.', ['right', 'left']) }),
  messages: {
    side: ({ name, side }: { name: string; side: string }) => `${name} belongs on the ${side} of the '='`,
  },
  create: (context) => ({
    clause({ patterns }) {
      const {
        options: { side },
        ancestors,
        textOf,
      } = context;
      const owner = ancestors.at(-1)?.type;
      if (owner !== 'function' && owner !== 'fun') return;
      for (const match of patterns) {
        if (match.type !== 'match') continue;
        const [variable, pattern] = side === 'right' ? [match.left, match.right] : [match.right, match.left];
        if (variable.type !== 'var' || pattern.type === 'var') continue;
        const [left, right] = [withParentheses(match.left, context), withParentheses(match.right, context)];
        const edits =
          pattern.type === 'match' ? [] : [replace(left, textOf(right)), replace(right, textOf(left))];
        context.report(
          match,
          'side',
          { name: variable.name, side },
          { fix: { title: 'Swap the sides', safe: !mayBeQuoted(context), edits } },
        );
      }
    },
  }),
});
