import { defineRule, isAtom, valueOfOption } from '@erlint/sdk';
import { nifLoads } from '../support/nifs.js';

export default defineRule({
  docs: {
    summary: 'A module that loads NIFs and is compiled with inlining.',
    reason: 'An inlined call runs the Erlang stub, even after the NIF has replaced it.',
    bad: `-compile(inline).\ninit() -> erlang:load_nif("hash", 0).`,
    good: `init() -> erlang:load_nif("hash", 0).`,
  },
  level: 'warn',
  messages: { inlined: () => 'with inlining on, a local call may reach the stub instead of the NIF' },
  compiler: {
    option: 'nif_inline',
    readsOptions: ['inline', '{inline, FAs}'],
    descriptors: { inlined: 'nif_inline' },
  },
  create: ({ model, report }) => ({
    module() {
      const inlines = model.options.all.some((option) => {
        const functions = valueOfOption(option, 'inline');
        return isAtom(option, 'inline') || (functions?.type === 'list' && functions.elements.length > 0);
      });
      if (inlines) for (const { node } of nifLoads(model)) report(node, 'inlined');
    },
  }),
});
