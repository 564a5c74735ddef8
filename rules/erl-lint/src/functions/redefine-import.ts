import { defineRule, formatName, show, type QualifiedName } from '@erlint/sdk';
import { areInOneFile, removing } from '../support/fixes.js';
import { earlierImport } from '../support/imports.js';

export default defineRule({
  docs: {
    summary: 'A function that is imported twice.',
    reason: 'A call could mean either. The compiler ignores the whole of the second attribute.',
    fix: 'removes the later entry, if both are from one module.',
    bad: `-import(lists, [map/2]).\n-import(maps, [map/2]).`,
    good: `-import(lists, [map/2]).\n-import(maps, [fold/3]).`,
  },
  level: 'error',
  messages: {
    twice: ({ module, name, arity }: QualifiedName) =>
      `${formatName({ name, arity })} is imported from ${show(module)} already`,
  },
  compiler: { descriptors: { twice: '{redefine_import,{{Name,Arity},Module}}' } },
  create(context) {
    const { model, report } = context;
    return {
      importAttribute(node) {
        if (model.misplaced.has(node)) return;
        for (const entry of node.functions) {
          const earlier = earlierImport(model, node, entry);
          if (earlier === undefined) continue;
          const isNeedless = earlier.module === node.module && areInOneFile(earlier.node, entry);
          report(node, 'twice', earlier, {
            fix: isNeedless ? removing(entry, node.functions, node, context) : undefined,
          });
        }
      },
    };
  },
});
