import { defineRule } from '@erlint/sdk';
import { escapeOf, escapeShapes, type Escape } from '../support/constructs.js';
import { unusualOccurrences } from '../support/shortlists.js';

export default defineRule({
  docs: {
    summary: 'A variable that is bound inside an argument or an operand, and used after it.',
    reason: 'The binding is easy to overlook, and a later release may refuse it.',
    bad: `f() ->\n    log(Now = erlang:system_time()),\n    Now.`,
    good: `f() ->\n    Now = erlang:system_time(),\n    log(Now),\n    Now.`,
  },
  level: 'warn',
  releases: { from: 29 },
  messages: {
    exported: ({ name, construct, line }: Escape) => ({
      text: `variable ${name} was bound inside the '${construct}' on line ${line}`,
      help: `bind ${name} on a line of its own, before that expression`,
    }),
  },
  compiler: { option: 'export_var_subexpr', descriptors: { exported: escapeShapes('export_var_subexpr') } },
  create: (context) => ({
    module() {
      for (const occurrence of unusualOccurrences(context)) {
        const { node, state } = occurrence;
        if (state.kind !== 'exported' || state.by.block) continue;
        context.report(node, 'exported', ...escapeOf(context, occurrence, state.by));
      }
    },
  }),
});
