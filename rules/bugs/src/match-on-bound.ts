import { defineRule } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'The whole left side of a match is a variable that is bound already.',
    reason:
      'It reads as an assignment, but it compares, and fails with `badmatch` if the values differ. ' +
      'The rule is wrong wherever that is meant as an assertion, which in mature code it mostly is. Tests are left alone.',
    bad: `next(State) -> State = advance(State), State.`,
    good: `next(State) -> Next = advance(State), Next.`,
  },
  messages: {
    bound: ({ name }: { name: string }) => ({
      text: `${name} is bound already, so this compares with it`,
      help: 'use a new name, or assert with =:=',
    }),
  },
  create: (context) => ({
    match({ left, right, source }) {
      if (context.isTest || context.role !== 'body' || left.macro || left.type !== 'var') return;
      // A macro that puts its argument left of `=` means to assert.
      if (!source.text.slice(left.end, right.start).includes('=')) return;
      const [binding] = context.model.bindingsOf(left);
      // `X = X` is left to `same-operands`.
      if (!binding || binding.node === left || (right.type === 'var' && right.name === left.name)) return;
      context.report(left, 'bound', left, { related: [{ target: binding.node, message: 'bound here' }] });
    },
  }),
});
