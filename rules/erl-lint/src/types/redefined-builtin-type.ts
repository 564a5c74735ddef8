import { defineRule, formatName, type NameArity } from '@erlint/sdk';
import { isListed } from '../support/options.js';

export default defineRule({
  docs: {
    summary: 'A type that has the name of a built-in one.',
    reason:
      'A reader takes it for the built-in type. `{nowarn_redefined_builtin_type, [Name/Arity]}` exempts one.',
    bad: `-type timeout() :: pos_integer().`,
    good: `-type delay() :: pos_integer().`,
  },
  level: 'warn',
  releases: { from: 26 },
  messages: { hides: (type: NameArity) => `this hides the built-in type ${formatName(type)}` },
  compiler: {
    option: 'redefined_builtin_type',
    readsOptions: ['{nowarn_redefined_builtin_type, Types}', 'no_auto_import_types'],
    descriptors: { hides: '{redefine_builtin_type,{Name,Arity}}' },
  },
  create: ({ model, release, report }) => ({
    typeDefinition(node) {
      const type = { name: node.name, arity: node.parameters.length };
      if (!release.isBuiltInType(type.name, type.arity) || model.options.has('no_auto_import_types')) return;
      if (!isListed(model, 'nowarn_redefined_builtin_type', type)) report(node, 'hides', type);
    },
  }),
});
