import {
  defineRule,
  formatName,
  isSlipFor,
  isUsedOutOfSight,
  type ModuleContext,
  type NameArity,
  type QualifiedName,
} from '@erlint/sdk';
import { removing } from '../support/fixes.js';

export default defineRule({
  docs: {
    summary: 'An imported function that is never called.',
    reason: 'It suggests a dependency that the module does not have.',
    fix: 'removes the entry, unless a misspelt call or a form that does not parse may need it.',
    bad: `-import(lists, [sum/1, sort/1]).\ntotal(Items) -> sum(Items).`,
    good: `-import(lists, [sum/1]).\ntotal(Items) -> sum(Items).`,
  },
  messages: { unused: (imported: QualifiedName) => `${formatName(imported)} is imported but never called` },
  compiler: { option: 'unused_import', descriptors: { unused: '{unused_import,{{Name,Arity},Module}}' } },
  create(context) {
    const { model, report } = context;
    return {
      importAttribute(node) {
        for (const entry of node.functions) {
          const imported = model.imports.get(entry.name, entry.arity);
          if (imported?.module !== node.module || imported.used) continue;
          const fix = mayBeNeeded(entry, context)
            ? undefined
            : removing(entry, node.functions, node, context);
          report(node, 'unused', imported, { related: [{ target: entry, message: 'imported here' }], fix });
        }
      },
    };
  },
});

function mayBeNeeded({ name, arity }: NameArity, context: ModuleContext): boolean {
  const { isComplete, calls, functions } = context.model;
  const unresolved = calls.filter((call) => call.via === 'local' && !functions.has(call.name, call.arity));
  return (
    !isComplete ||
    unresolved.some((call) => call.name === name || isSlipFor(call.name, name)) ||
    // A call where none is allowed does not count as a use.
    calls.some((call) => call.via === 'import' && call.name === name && call.arity === arity) ||
    isUsedOutOfSight(name, context)
  );
}
