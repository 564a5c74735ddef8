import {
  formatName,
  type FunctionName,
  type Import,
  type ImportAttribute,
  type Message,
  type Model,
  type NameArity,
  type Node,
  type RuleContext,
} from '@erlint/sdk';
import { isListed } from './options.js';

/** The earlier import, if there is one, of what an entry of `-import` names. */
export function earlierImport(
  model: Model,
  attribute: ImportAttribute,
  { name, arity }: FunctionName,
): Import | undefined {
  const imported = model.imports.get(name, arity);
  const isEarlier =
    imported !== undefined && model.forms.indexOf(imported.attribute) < model.forms.indexOf(attribute);
  return isEarlier ? imported : undefined;
}

export interface Clash extends NameArity {
  readonly node: Node;
  readonly kind: 'call' | 'import';
}

/** The calls and imports that leave open whether they mean a BIF. */
export function bifClashes({ model, release }: Pick<RuleContext, 'model' | 'release'>): Clash[] {
  const clashes: Clash[] = [];
  for (const { name, arity, via, role, node } of model.calls) {
    if (via !== 'local' || role !== 'body' || !model.isAutoImported(name, arity)) continue;
    const isChecked =
      node.type === 'call' || (release.semantics.funsResolveAsCalls && !model.imports.has(name, arity));
    if (isChecked) clashes.push({ name, arity, node, kind: 'call' });
  }
  for (const node of model.forms) {
    if (node.type !== 'importAttribute' || model.misplaced.has(node)) continue;
    for (const entry of node.functions) {
      const { name, arity } = entry;
      if (model.isAutoImported(name, arity) && !earlierImport(model, node, entry))
        clashes.push({ name, arity, node, kind: 'import' });
    }
  }
  return clashes.filter((clash) => !isListed(model, 'nowarn_bif_clash', clash));
}

const sayWhich = (bif: NameArity): string => `add -compile({no_auto_import, [${formatName(bif)}]}).`;

export const CLASH_MESSAGES = {
  call: (bif: NameArity): Message => ({
    text: `${formatName(bif)} is both a local function and a BIF`,
    help: `call erlang:${formatName(bif)} for the BIF, or ${sayWhich(bif)}`,
  }),
  import: (bif: NameArity): Message => ({
    text: `importing ${formatName(bif)} hides the BIF`,
    help: sayWhich(bif),
  }),
};
