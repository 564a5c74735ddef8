import { defineRule } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A variable that is bound and never used.',
    reason:
      'The wrong variable may be used in its place. A name that starts with `_` says that it is unused on purpose.',
    bad: `handle(Request, State) -> {ok, State}.`,
    good: `handle(_Request, State) -> {ok, State}.`,
  },
  level: 'warn',
  messages: { unused: ({ name }: { name: string }) => `variable ${name} is never used` },
  compiler: { option: 'unused_vars', descriptors: { unused: '{unused_var,Name}' } },
  create: ({ model, report }) => ({
    module() {
      for (const { name, node, used } of model.bindings) {
        if (!used && !name.startsWith('_')) report(node, 'unused', { name });
      }
    },
  }),
});
