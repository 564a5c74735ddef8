import { defineRule } from '@erlint/sdk';
import { PREDEFINED_MACROS } from '../shared/forms.js';
import { optionsOf, strings } from '../shared/schemas.js';

const LOGGER_MACROS = [
  'LOG',
  'LOG_ALERT',
  'LOG_CRITICAL',
  'LOG_DEBUG',
  'LOG_EMERGENCY',
  'LOG_ERROR',
  'LOG_INFO',
  'LOG_NOTICE',
  'LOG_WARNING',
];

export default defineRule({
  docs: {
    summary: "A macro is used that is neither predefined nor one of `logger`'s.",
    reason: 'A function can be traced, tested and called from the shell. A macro cannot.',
    bad: `-define(TIMEOUT, 5000).
wait() -> timer:sleep(?TIMEOUT).`,
    good: `timeout() -> 5000.
wait() -> timer:sleep(timeout()).`,
  },
  reads: 'written',
  options: optionsOf({ allow: strings('The names of further macros that may be used.', []) }),
  messages: { used: ({ name }: { name: string }) => `the macro ?${name} is used` },
  create({ options, report }) {
    const allowed = new Set([...PREDEFINED_MACROS, ...LOGGER_MACROS, ...options.allow]);
    return {
      macroUse(node) {
        if (!allowed.has(node.name)) report(node, 'used', node);
      },
    };
  },
});
