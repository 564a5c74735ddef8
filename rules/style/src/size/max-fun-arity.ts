import { defineRule } from '@erlint/sdk';
import { limit, optionsOf } from '../shared/schemas.js';

export default defineRule({
  docs: {
    summary: 'A fun has too many parameters.',
    reason: 'It has no spec to say what each is for.',
    bad: `sum() -> fun(A, B, C, D, E, F) -> A + B + C + D + E + F end.`,
    good: `sum() -> fun lists:sum/1.`,
  },
  reads: 'written',
  options: optionsOf({ max: limit('The most parameters allowed.', 5) }),
  messages: {
    tooMany: ({ arity, max }: { arity: number; max: number }) =>
      `this fun has ${arity} parameters, and the limit is ${max}`,
  },
  create: ({ options: { max }, report }) => ({
    fun(node) {
      const arity = node.clauses.find((clause) => clause.type === 'clause')?.patterns.length ?? 0;
      if (arity > max) report(node, 'tooMany', { arity, max });
    },
  }),
});
