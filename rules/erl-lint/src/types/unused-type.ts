import { defineRule, formatName, type NameArity } from '@erlint/sdk';
import { ownFile } from '../support/declarations.js';

export default defineRule({
  docs: {
    summary: 'A type that no export, spec, callback or record leads to.',
    reason: 'It is dead code, or its `-export_type` is missing. Types of headers are exempt.',
    bad: `-type id() :: integer().`,
    good: `-export_type([id/0]).\n-type id() :: integer().`,
  },
  level: 'warn',
  messages: { unused: (type: NameArity) => `type ${formatName(type)} is never used` },
  compiler: { option: 'unused_type', descriptors: { unused: '{unused_type,{Name,Arity}}' } },
  create: ({ model, report }) => ({
    module() {
      const file = ownFile(model);
      for (const type of model.types) {
        if (!type.reachable && type.definition.source.path === file) report(type.definition, 'unused', type);
      }
    },
  }),
});
