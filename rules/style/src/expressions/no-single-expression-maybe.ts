import { defineRule } from '@erlint/sdk';
import { simplifying, standsInBody, withParentheses } from '../shared/edits.js';

export default defineRule({
  docs: {
    summary: 'A `maybe` holds one expression, and has no `else`.',
    reason: 'It gives the value of that expression whether or not it matches.',
    fix: 'unsafe. Writes the expression alone.',
    bad: `save(Data) -> maybe ok ?= write(Data) end.`,
    good: `save(Data) -> write(Data).`,
  },
  reads: 'written',
  messages: { single: () => 'this maybe has only one expression' },
  create: (context) => ({
    maybe(node) {
      const [only, another] = node.body;
      if (!only || another || node.else) return;
      const value = withParentheses(only.type === 'maybeMatch' ? only.right : only, context);
      context.report(node, 'single', undefined, {
        fix: standsInBody(node, context) ? simplifying(node, context.textOf(value), context) : undefined,
      });
    },
  }),
});
