import type { WrittenNode } from '@erlint/syntax/tree';

/** The name of a node that is an atom. */
export function atomIn(node: WrittenNode | undefined): string | undefined {
  return node?.type === 'atom' ? node.value : undefined;
}
