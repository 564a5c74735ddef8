import { defineRule, formatName, type NameArity } from '@erlint/sdk';
import { replacing } from '../support/fixes.js';

export default defineRule({
  docs: {
    summary: '`fun name/1` where the function is imported.',
    reason: 'That syntax makes a local fun, and an import only shortens calls.',
    fix: 'names the module.',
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
      const remote = `fun ${formatName(imported)}`;
      context.report(node, 'imported', node, { help: `write ${remote}`, fix: replacing(node, remote, true) });
    },
  }),
});
