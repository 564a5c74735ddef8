import type { NameArity, QualifiedName } from '@erlint/otp';
import { forEachChild, type Call, type Form, type Node } from '@erlint/syntax';

/** A node and all below it, parents first. `enters` can keep the walk out of a node's children. */
export function descendantsOf(root: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const nodes: Node[] = [];
  const visit = (node: Node): void => {
    nodes.push(node);
    if (enters(node)) forEachChild(node, visit);
  };
  visit(root);
  return nodes;
}

export function callsIn(root: Node): Call[] {
  const calls: Call[] = [];
  const visit = (node: Node): void => {
    if (node.type === 'call') calls.push(node);
    forEachChild(node, visit);
  };
  visit(root);
  return calls;
}

/** What a call names, when it is written `module:name(…)`. */
export function remoteTarget(node: Node): QualifiedName | undefined {
  if (node.type !== 'call' || node.callee.type !== 'remote') return undefined;
  const { module, name } = node.callee;
  if (module.type !== 'atom' || name.type !== 'atom') return undefined;
  return { module: module.value, name: name.value, arity: node.args.length };
}

/** What a call names, when it is written `name(…)`. */
export function localTarget(node: Node): NameArity | undefined {
  if (node.type !== 'call' || node.callee.type !== 'atom') return undefined;
  return { name: node.callee.value, arity: node.args.length };
}

export function functionsOf(forms: readonly Form[]): NameArity[] {
  return forms.filter((form) => form.type === 'function');
}

export function exportsOf(forms: readonly Form[]): NameArity[] {
  return forms.flatMap((form) => (form.type === 'exportAttribute' ? form.functions : []));
}

/**
 * A tree in which `replace` has had its say on each node, children first. What did not change is shared.
 * A replacement must be able to stand where the node stood.
 */
export function rewrite<Root extends Node>(root: Root, replace: (node: Node) => Node): Root {
  const changed = new Map<unknown, Node>();
  forEachChild(root, (child) => {
    const replacement = rewrite(child, replace);
    if (replacement !== child) changed.set(child, replacement);
  });
  const substitute = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(substitute) : (changed.get(value) ?? value);
  const fields = (): unknown =>
    Object.fromEntries(Object.entries(root).map(([key, value]) => [key, substitute(value)]));
  // The copy has the root's fields, and the caller answers for the replacement.
  return replace(changed.size === 0 ? root : (fields() as Root)) as Root;
}
