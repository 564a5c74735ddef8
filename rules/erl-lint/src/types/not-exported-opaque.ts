import { defineRule, formatName, type NameArity } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'An opaque type that is not exported.',
    reason: 'It is opaque only to other modules, and they cannot name it.',
    bad: `-opaque handle() :: reference().`,
    good: `-export_type([handle/0]).\n-opaque handle() :: reference().`,
  },
  level: 'warn',
  messages: { private: (type: NameArity) => `the opaque type ${formatName(type)} is not exported` },
  compiler: { descriptors: { private: '{not_exported_opaque,{Name,Arity}}' } },
  create: ({ model, report }) => ({
    module() {
      for (const type of model.types) {
        if (type.definition.kind === 'opaque' && !type.exported) report(type.definition, 'private', type);
      }
    },
  }),
});
