import { defineRule } from '@erlint/sdk';
import { nameIn, replacing } from '../support/fixes.js';

export default defineRule({
  docs: {
    summary: 'The type `bool()`.',
    reason: 'It is the old name of `boolean()`.',
    fix: 'writes `boolean()`, unless the module defines a type of either name.',
    bad: `-type flag() :: bool().`,
    good: `-type flag() :: boolean().`,
  },
  level: 'warn',
  messages: { renamed: () => ({ text: 'bool() is an old name', help: 'write boolean()' }) },
  compiler: { descriptors: { renamed: '{renamed_type,bool,boolean}' } },
  create: ({ model, report }) => ({
    module() {
      for (const { node, name, arity } of model.typeUses) {
        if (name !== 'bool' || arity !== 0 || node.type !== 'namedType') continue;
        const isTaken = model.types.has('bool', 0) || model.types.has('boolean', 0);
        report(node, 'renamed', undefined, {
          fix: isTaken ? undefined : replacing(nameIn(node, name), 'boolean', true),
        });
      }
    },
  }),
});
