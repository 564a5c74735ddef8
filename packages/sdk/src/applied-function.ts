import type { CallTarget } from '@erlint/core';
import type { Expression, Node, WrittenExpression, WrittenNode } from '@erlint/syntax';
import { atomIn } from './atoms.js';

/** A part is absent where only the running program knows it. */
export interface AppliedFunction<Name = Expression> {
  readonly module: string | undefined;
  readonly name: string | undefined;
  readonly arity: number | undefined;
  /** The argument that gives the name. */
  readonly nameNode: Name;
}

/** The BIFs that take a module, a function and a list of arguments: by their arity, the place of the module. */
const APPLIERS = new Map<string, Readonly<Record<number, number>>>([
  ['apply', { 3: 0 }],
  ['hibernate', { 3: 0 }],
  ['spawn', { 3: 0, 4: 1 }],
  ['spawn_link', { 3: 0, 4: 1 }],
  ['spawn_monitor', { 3: 0, 4: 1 }],
  ['spawn_opt', { 4: 0, 5: 1 }],
]);

/** The function that a call of `apply/3`, `spawn/3` or their kin runs. `target` is what the call resolves to. */
export function appliedFunction(call: Node, target: CallTarget): AppliedFunction | undefined;
export function appliedFunction(
  call: WrittenNode,
  target: CallTarget,
): AppliedFunction<WrittenExpression> | undefined;
export function appliedFunction(
  call: WrittenNode,
  target: CallTarget,
): AppliedFunction<WrittenExpression> | undefined {
  const first = target.module === 'erlang' ? APPLIERS.get(target.name)?.[target.arity] : undefined;
  const [module, name, list] = call.type === 'call' && first !== undefined ? call.args.slice(first) : [];
  return name && { module: atomIn(module), name: atomIn(name), arity: lengthOf(list), nameNode: name };
}

function lengthOf(node: WrittenNode | undefined): number | undefined {
  if (node?.type === 'string') return [...node.value].length;
  if (node?.type !== 'list') return undefined;
  const more = node.tail ? lengthOf(node.tail) : 0;
  return more === undefined ? undefined : node.elements.length + more;
}
