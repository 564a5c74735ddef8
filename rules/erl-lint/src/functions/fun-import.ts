import { defineRule, formatName, type NameArity } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: '`fun name/1` where the function is imported.',
    reason: 'That syntax makes a local fun, and an import only shortens calls.',
    bad: `-import(lists, [sum/1]).\nf() -> fun sum/1.`,
    good: `f() -> fun lists:sum/1.`,
  },
  level: 'error',
  releases: { from: 28 },
  messages: {
    imported: (target: NameArity) => `${formatName(target)} is imported, so a fun must name its module`,
  },
  compiler: { descriptors: { imported: '{fun_import,{Name,Arity}}' } },
  create: (context) => ({
    localFun(node) {
      const imported = context.model.imports.get(node.name, node.arity);
      if (imported === undefined || context.role !== 'body') return;
      context.report(node, 'imported', node, { help: `write fun ${formatName(imported)}` });
    },
  }),
});
