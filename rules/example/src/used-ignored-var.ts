import { defineRule, renameVariable } from 'erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A variable whose name begins with an underscore is used.',
    reason:
      'The underscore tells readers that the value does not matter, and silences the compiler about it.',
    fix: 'drops the underscore, if that name is free.',
    bad: 'double(_N) -> _N * 2.',
    good: 'double(N) -> N * 2.',
  },
  messages: {
    used: ({ name }: { name: string }) => `${name} is marked as ignored, but is used`,
  },
  create: (context) => ({
    module() {
      for (const binding of context.model.bindings) {
        const { name, node, used } = binding;
        // Macros give their variables such names to keep clear of the caller's.
        if (!used || !/^_[A-Z]/.test(name) || node.macro) continue;
        const plain = name.slice(1);
        const fix = {
          title: `Rename to ${plain}`,
          safe: true,
          edits: renameVariable(binding, plain, context),
        };
        context.report(node, 'used', { name }, { fix });
      }
    },
  }),
});
