import { defineRule } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'The type `bool()`.',
    reason: 'It is the old name of `boolean()`.',
    bad: `-type flag() :: bool().`,
    good: `-type flag() :: boolean().`,
  },
  level: 'warn',
  messages: { renamed: () => ({ text: 'bool() is an old name', help: 'write boolean()' }) },
  compiler: { descriptors: { renamed: '{renamed_type,bool,boolean}' } },
  create: ({ model, report }) => ({
    module() {
      for (const { node, name, arity } of model.typeUses) {
        if (name === 'bool' && arity === 0 && node.type === 'namedType') report(node, 'renamed');
      }
    },
  }),
});
