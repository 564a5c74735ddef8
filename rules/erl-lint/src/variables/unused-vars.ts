import { defineRule, isSlipFor, renameVariable, type Binding, type Model } from '@erlint/sdk';
import { unusualOccurrences } from '../support/shortlists.js';

export default defineRule({
  docs: {
    summary: 'A variable that is bound and never used.',
    reason:
      'The wrong variable may be used in its place. A name that starts with `_` says that it is unused on purpose.',
    fix: 'puts `_` before the name, unless that name is taken or a misspelling nearby was meant to use it.',
    bad: `handle(Request, State) -> {ok, State}.`,
    good: `handle(_Request, State) -> {ok, State}.`,
  },
  level: 'warn',
  messages: { unused: ({ name }: { name: string }) => `variable ${name} is never used` },
  compiler: { option: 'unused_vars', descriptors: { unused: '{unused_var,Name}' } },
  create: (context) => ({
    module() {
      const unused = context.model.bindings.filter(({ name, used }) => !used && !name.startsWith('_'));
      const meant = unused.length > 0 ? namesMeantByMisspellings(context.model) : undefined;
      for (const binding of unused) {
        const { name, node } = binding;
        const edits =
          meant?.has(name) || hidesUnused(binding) ? [] : renameVariable(binding, `_${name}`, context);
        context.report(node, 'unused', { name }, { fix: { title: `Rename to _${name}`, safe: true, edits } });
      }
    },
  }),
});

function namesMeantByMisspellings(model: Model): Set<string> {
  return new Set(
    unusualOccurrences(model).flatMap(
      ({ node, namesInScope }) => namesInScope?.filter((name) => isSlipFor(node.name, name)) ?? [],
    ),
  );
}

/** That one is about to take the new name. */
function hidesUnused({ shadows = [] }: Binding): boolean {
  return shadows.some((hidden) => !hidden.used || hidesUnused(hidden));
}
