import { defineRule, formatName, type QualifiedName } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'An imported function that is never called.',
    reason: 'It suggests a dependency that the module does not have.',
    bad: `-import(lists, [sum/1, sort/1]).\ntotal(Items) -> sum(Items).`,
    good: `-import(lists, [sum/1]).\ntotal(Items) -> sum(Items).`,
  },
  messages: { unused: (imported: QualifiedName) => `${formatName(imported)} is imported but never called` },
  compiler: { option: 'unused_import', descriptors: { unused: '{unused_import,{{Name,Arity},Module}}' } },
  create: ({ model, report }) => ({
    importAttribute(node) {
      for (const entry of node.functions) {
        const imported = model.imports.get(entry.name, entry.arity);
        if (imported?.module !== node.module || imported.used) continue;
        report(node, 'unused', imported, { related: [{ target: entry, message: 'imported here' }] });
      }
    },
  }),
});
