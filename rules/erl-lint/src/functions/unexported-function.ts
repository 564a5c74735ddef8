import {
  defineRule,
  formatName,
  nameAritiesOf,
  type Model,
  type NameArity,
  type QualifiedName,
} from '@erlint/sdk';
import { isDeclaredExport, wellPlaced } from '../support/declarations.js';
import { adding } from '../support/fixes.js';

export default defineRule({
  docs: {
    summary: 'A call through the name of the module itself to a function that it does not export.',
    reason: '`?MODULE:f()` is a remote call, and fails as any other would.',
    fix: 'unsafe. Exports the function, if the module defines it.',
    bad: `start() -> ?MODULE:loop().\nloop() -> ok.`,
    good: `-export([loop/0]).\nstart() -> ?MODULE:loop().\nloop() -> ok.`,
  },
  level: 'warn',
  releases: { from: 28 },
  messages: {
    unexported: (target: QualifiedName) => `${formatName(target)} is called remotely but not exported`,
  },
  compiler: {
    option: 'unexported_function',
    descriptors: { unexported: '{unexported_function,{Module,Name,Arity}}' },
  },
  create(context) {
    const { model, report } = context;
    return {
      module() {
        if (model.options.has('export_all')) return;
        for (const site of model.calls) {
          const { via, module, role, caller, node } = site;
          if (via !== 'remote' || module !== model.name || role !== 'body' || caller === undefined) continue;
          if (isDeclaredExport(model, site) || isGeneratedBehaviourInfo(model, site)) continue;
          const defined = model.functions.get(site.name, site.arity);
          report(node, 'unexported', site, {
            fix: defined && adding(`-export([${formatName(defined)}]).`, context),
          });
        }
      },
    };
  },
});

function isGeneratedBehaviourInfo(model: Model, { name, arity }: NameArity): boolean {
  if (name !== 'behaviour_info' || arity !== 1) return false;
  const optional = wellPlaced(model, 'optional_callbacks').flatMap(({ value }) => nameAritiesOf(value) ?? []);
  return [...model.callbacks, ...optional].length > 0;
}
