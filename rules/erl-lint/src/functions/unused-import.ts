import {
  defineRule,
  formatName,
  isSlipFor,
  type CallSite,
  type Model,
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
    const doubtful = doubtfulCalls(model);
    return {
      importAttribute(node) {
        for (const entry of node.functions) {
          const imported = model.imports.get(entry.name, entry.arity);
          if (imported?.module !== node.module || imported.used) continue;
          const fix = mayBeNeeded(entry, doubtful, context)
            ? undefined
            : removing(entry, node.functions, node, context);
          report(node, 'unused', imported, { related: [{ target: entry, message: 'imported here' }], fix });
        }
      },
    };
  },
});

/** Calls that are not counted as uses of an import, and yet may be meant for one. */
function doubtfulCalls({ calls, functions, imports }: Model): CallSite[] {
  return calls.filter(({ via, name, arity }) =>
    // One to an import that is unused stands where no call is allowed.
    via === 'local' ? !functions.has(name, arity) : via === 'import' && !imports.get(name, arity)?.used,
  );
}

function mayBeNeeded(
  { name, arity }: NameArity,
  doubtful: readonly CallSite[],
  context: ModuleContext,
): boolean {
  const mayMeanIt = (call: CallSite): boolean =>
    call.via === 'local'
      ? call.name === name || isSlipFor(call.name, name)
      : call.name === name && call.arity === arity;
  return !context.model.isComplete || doubtful.some(mayMeanIt);
}
