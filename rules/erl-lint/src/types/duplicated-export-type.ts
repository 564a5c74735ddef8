import { defineRule, formatName, type NameArity } from '@erlint/sdk';
import { typeExports } from '../support/declarations.js';

export default defineRule({
  docs: {
    summary: 'A type that is exported twice.',
    reason: 'The second mention does nothing, and may have been meant for another type.',
    bad: `-export_type([id/0, id/0]).`,
    good: `-export_type([id/0, id/1]).`,
  },
  level: 'warn',
  messages: { twice: (type: NameArity) => `type ${formatName(type)} is exported already` },
  compiler: { descriptors: { twice: '{duplicated_export_type,{Name,Arity}}' } },
  create: ({ model, report }) => ({
    module() {
      for (const { attribute, type, repeated } of typeExports(model))
        if (repeated) report(attribute, 'twice', type);
    },
  }),
});
