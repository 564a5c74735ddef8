import {
  defineRule,
  isSlipFor,
  renameVariable,
  type Binding,
  type ModuleContext,
  type ProposedFix,
} from '@erlint/sdk';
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
      const meant = unused.length > 0 ? namesMeantByMisspellings(context) : undefined;
      for (const binding of unused) {
        const { name, node } = binding;
        const mayRename = meant?.has(name) !== true && !hidesUnused(binding);
        context.report(node, 'unused', { name }, mayRename ? new Renaming(binding, context) : undefined);
      }
    },
  }),
});

/** Works out the fix only if the finding stands. Beside an unknown macro, most do not. */
class Renaming {
  constructor(
    private readonly binding: Binding,
    private readonly context: ModuleContext,
  ) {}

  get fix(): ProposedFix {
    const name = `_${this.binding.name}`;
    return {
      title: `Rename to ${name}`,
      safe: true,
      edits: renameVariable(this.binding, name, this.context),
    };
  }
}

function namesMeantByMisspellings(context: ModuleContext): Set<string> {
  return new Set(
    unusualOccurrences(context).flatMap(
      ({ node, namesInScope }) => namesInScope?.filter((name) => isSlipFor(node.name, name)) ?? [],
    ),
  );
}

/** That one is about to take the new name. */
function hidesUnused({ shadows = [] }: Binding): boolean {
  return shadows.some((hidden) => !hidden.used || hidesUnused(hidden));
}
