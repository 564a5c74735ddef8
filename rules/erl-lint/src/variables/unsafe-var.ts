import { defineRule } from '@erlint/sdk';
import { escapeOf, escapeShapes, type Escape } from '../support/constructs.js';
import { unusualOccurrences } from '../support/shortlists.js';

export default defineRule({
  docs: {
    summary: 'A variable that is bound on some ways to this place, but not on all.',
    reason: 'Bind it in every clause, or better, let the construct return the value.',
    bad: `f(X) ->\n    case X of {ok, Value} -> ok; error -> ok end,\n    Value.`,
    good: `f(X) ->\n    case X of {ok, Value} -> Value; error -> none end.`,
  },
  level: 'error',
  messages: {
    unsafe: ({ name, construct, line }: Escape) =>
      `variable ${name} may be left unbound by the '${construct}' on line ${line}`,
  },
  compiler: { descriptors: { unsafe: escapeShapes('unsafe_var') } },
  create: (context) => ({
    module() {
      for (const occurrence of unusualOccurrences(context)) {
        const { node, state } = occurrence;
        if (state.kind === 'unsafe')
          context.report(node, 'unsafe', ...escapeOf(context, occurrence, state.by));
      }
    },
  }),
});
