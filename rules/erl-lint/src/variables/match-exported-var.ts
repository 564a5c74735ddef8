import { defineRule } from '@erlint/sdk';
import { escapeOf, escapeShapes, type Escape } from '../support/constructs.js';
import { unusualOccurrences } from '../support/shortlists.js';

export default defineRule({
  docs: {
    summary:
      'A pattern that compares with a variable bound inside an earlier `case`, `if`, `receive` or `begin`.',
    reason: 'The pattern seems to bind a new variable, but fails unless the value is the same as before.',
    bad: `f(A, B) ->\n    case A of {ok, V} -> V end,\n    case B of {ok, V} -> V end.`,
    good: `f(A, B) ->\n    case A of {ok, First} -> First end,\n    case B of {ok, Second} -> Second end.`,
  },
  level: 'warn',
  messages: {
    compares: ({ name, construct, line }: Escape) => ({
      text: `this compares with the ${name} bound inside the '${construct}' on line ${line}`,
      help: 'use another name to bind a new variable',
    }),
  },
  compiler: { descriptors: { compares: escapeShapes('exported_var') } },
  create: (context) => ({
    module() {
      for (const occurrence of unusualOccurrences(context)) {
        const { node, role, state } = occurrence;
        if (state.kind !== 'exported' || !state.by.block || role !== 'pattern') continue;
        context.report(node, 'compares', ...escapeOf(context, occurrence, state.by));
      }
    },
  }),
});
