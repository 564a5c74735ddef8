import { defineRule } from '@erlint/sdk';
import { breachMessage, breachOf, conventionOptions } from './convention.js';

export default defineRule({
  docs: {
    summary: "A macro's name breaks the naming convention.",
    reason: 'Capitals tell a macro from a function at a glance.',
    bad: `-define(timeout, 5000).`,
    good: `-define(TIMEOUT, 5000).`,
  },
  reads: 'written',
  options: conventionOptions('^[A-Z](_?[A-Z0-9])*$'),
  messages: { breach: breachMessage('macro name') },
  create: ({ options, report }) => ({
    define(node) {
      const breach = breachOf(node.name, options);
      if (breach) report(node, 'breach', breach);
    },
  }),
});
