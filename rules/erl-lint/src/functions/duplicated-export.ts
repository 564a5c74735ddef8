import { defineRule, formatName, type NameArity } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A function that is exported twice.',
    reason: 'The second mention does nothing, and may have been meant for another function.',
    bad: `-export([start/0, start/0]).`,
    good: `-export([start/0, start/1]).`,
  },
  level: 'warn',
  messages: { twice: (entry: NameArity) => `function ${formatName(entry)} is exported already` },
  compiler: { descriptors: { twice: '{duplicated_export,{Name,Arity}}' } },
  create: ({ model, report }) => ({
    exportAttribute(node) {
      if (model.misplaced.has(node)) return;
      for (const entry of node.functions) {
        const isImplicit = entry.name === 'module_info' && entry.arity <= 1;
        if (!isImplicit && model.exports.get(entry.name, entry.arity)?.node === entry) continue;
        report(node, 'twice', entry, { related: [{ target: entry, message: 'again here' }] });
      }
    },
  }),
});
