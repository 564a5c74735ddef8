import { defineRule } from '@erlint/sdk';
import { breachMessage, breachOf, conventionOptions } from './convention.js';

export default defineRule({
  docs: {
    summary: "A function's name breaks the naming convention.",
    reason: 'OTP names its functions in lower case, with an underscore between words.',
    bad: `startLink() -> ok.`,
    good: `start_link() -> ok.`,
  },
  reads: 'written',
  options: conventionOptions('^[a-z](_?[a-z0-9])*(_test_)?$'),
  messages: { breach: breachMessage('function name') },
  create: ({ options, report }) => ({
    function(node) {
      const breach = node.name.startsWith('?') ? undefined : breachOf(node.name, options);
      if (breach) report(node, 'breach', breach);
    },
  }),
});
