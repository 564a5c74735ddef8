import { appliedFunction } from '@erlint/sdk';
import type { ModuleContext, NameArity, Node, Place, QualifiedName } from '@erlint/sdk';
import { ignoresIn, isIgnored } from './ignores.js';

/** A mention of a function of some module: a call, a `fun M:F/A`, or a literal `apply` or `spawn`. */
export interface Mention extends QualifiedName {
  readonly node: Node;
  /** The function's name, as it is written. */
  readonly nameNode: Node;
  readonly caller: NameArity | undefined;
}

/** What is kept of a mention until the other modules are in. */
export interface Reference extends QualifiedName {
  readonly place: Place;
  readonly caller: NameArity | undefined;
}

/** The mentions that `isWanted` picks, less those that a transform replaces or `-ignore_xref` names. */
export function mentionsIn(context: ModuleContext, isWanted: (target: QualifiedName) => boolean): Mention[] {
  const { model } = context;
  // Any call may be one that the transform replaces.
  if (model.unknownTransforms.length > 0) return [];
  const mentions: Mention[] = [];
  const add = (target: QualifiedName, node: Node, nameNode: Node, caller: NameArity | undefined): void => {
    if (!isWanted(target) || model.isReplaced(node)) return;
    const { module, name, arity } = target;
    mentions.push({ module, name, arity, node, nameNode, caller });
  };

  for (const call of model.calls) {
    const { node, caller, via } = call;
    if (via === 'local' || call.role !== 'body') continue;
    if (via !== 'autoImport') add(call, node, nameNodeOf(node), caller);
    const applied = appliedFunction(node, call);
    if (applied?.module === undefined || applied.name === undefined || applied.arity === undefined) continue;
    add({ module: applied.module, name: applied.name, arity: applied.arity }, node, applied.nameNode, caller);
  }
  const ignores = mentions.length > 0 ? ignoresIn(model) : [];
  return ignores.length > 0
    ? mentions.filter((mention) => !isIgnored(ignores, model.name, mention))
    : mentions;
}

function nameNodeOf(node: Node): Node {
  if (node.type === 'remoteFun') return node.name;
  if (node.type !== 'call') return node;
  return node.callee.type === 'remote' ? node.callee.name : node.callee;
}
