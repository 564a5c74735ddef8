import { defineRule, formatName, type NameArity } from '@erlint/sdk';
import { areInOneFile, removing } from '../support/fixes.js';

export default defineRule({
  docs: {
    summary: 'A function that is exported twice.',
    reason: 'The second mention does nothing, and may have been meant for another function.',
    fix: 'removes the later mention, unless the earlier one is conditional or in a header.',
    bad: `-export([start/0, start/0]).`,
    good: `-export([start/0, start/1]).`,
  },
  level: 'warn',
  messages: { twice: (entry: NameArity) => `function ${formatName(entry)} is exported already` },
  compiler: { descriptors: { twice: '{duplicated_export,{Name,Arity}}' } },
  create(context) {
    const { model, report } = context;
    return {
      exportAttribute(node) {
        if (model.misplaced.has(node)) return;
        for (const entry of node.functions) {
          const isImplicit = entry.name === 'module_info' && entry.arity <= 1;
          const first = model.exports.get(entry.name, entry.arity);
          if (!isImplicit && first?.node === entry) continue;
          const isNeedless = isImplicit || (first && areInOneFile(first.node, entry));
          const fix = isNeedless ? removing(entry, node.functions, node, context) : undefined;
          report(node, 'twice', entry, { related: [{ target: entry, message: 'again here' }], fix });
        }
      },
    };
  },
});
