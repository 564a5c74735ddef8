import { compileRegex, defineRule, type Span } from '@erlint/sdk';
import { optionsOf, regex } from '../shared/schemas.js';

export default defineRule({
  docs: {
    summary: 'A number is not written as the project writes them.',
    reason: 'A search for `10000` does not find `10_000`. Without options, any spelling passes.',
    bad: `%%% options: { "pattern": "^[^_]*$" }
timeout() -> 10_000.`,
    good: `%%% options: { "pattern": "^[^_]*$" }
timeout() -> 10000.`,
  },
  reads: 'written',
  options: optionsOf({
    pattern: regex('What the text of a number must match.'),
    integerPattern: regex('Takes its place for integers.'),
    floatPattern: regex('Takes its place for floats.'),
  }),
  messages: {
    format: ({ text, pattern }: { text: string; pattern: string }) =>
      `the number ${text} does not match ${pattern}`,
  },
  create({ options, textOf, report }) {
    function check(node: Span, pattern = options.pattern): void {
      if (pattern !== undefined && !compileRegex(pattern).test(textOf(node)))
        report(node, 'format', { text: textOf(node), pattern });
    }
    return {
      integer: (node) => check(node, options.integerPattern),
      float: (node) => check(node, options.floatPattern),
    };
  },
});
