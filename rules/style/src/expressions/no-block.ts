import { defineRule } from '@erlint/sdk';
import { simplifying, standsInBody, withParentheses } from '../shared/edits.js';

export default defineRule({
  docs: {
    summary: 'A `begin ... end` block.',
    reason: 'Several steps where one expression is expected are clearer as a function.',
    fix: "unsafe. Removes `begin` and `end` from around one expression of a clause's body.",
    bad: `sizes(Files) -> [begin {ok, Text} = read(File), byte_size(Text) end || File <- Files].`,
    good: `sizes(Files) -> [size_of(File) || File <- Files].`,
  },
  reads: 'written',
  messages: { found: () => ({ text: "a 'begin' block", help: 'move it to a function' }) },
  create: (context) => ({
    block(node) {
      const [only, another] = node.body;
      const fix =
        only && !another && standsInBody(node, context)
          ? simplifying(node, context.textOf(withParentheses(only, context)), context)
          : undefined;
      context.report(node, 'found', undefined, { fix });
    },
  }),
});
