import { defineRule } from '@erlint/sdk';
import { escapeOf, escapeShapes, type Escape } from '../support/constructs.js';
import { unusualOccurrences } from '../support/shortlists.js';

export default defineRule({
  docs: {
    summary: 'A variable that is bound inside a `case`, `if`, `receive` or `begin`, and read after it.',
    reason: 'It is legal, but a reader must search the clauses for where the value comes from.',
    bad: `f(X) ->\n    case X of a -> N = 1; _ -> N = 2 end,\n    N + 1.`,
    good: `f(X) ->\n    N = case X of a -> 1; _ -> 2 end,\n    N + 1.`,
  },
  messages: {
    exported: ({ name, construct, line }: Escape) =>
      `variable ${name} was bound inside the '${construct}' on line ${line}`,
  },
  compiler: { option: 'export_vars', descriptors: { exported: escapeShapes('exported_var') } },
  create: (context) => ({
    module() {
      for (const occurrence of unusualOccurrences(context)) {
        const { node, role, state } = occurrence;
        if (state.kind !== 'exported' || !state.by.block || role === 'pattern') continue;
        context.report(node, 'exported', ...escapeOf(context, occurrence, state.by));
      }
    },
  }),
});
