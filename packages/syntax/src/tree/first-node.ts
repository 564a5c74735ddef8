import { forEachChild } from './children.js';
import type { Remote } from './expressions.js';
import type { Node } from './node.js';

/** Keeps a long chain of calls, which all have one position, from taking quadratic time. */
const MAX_TIES = 100;

/**
 * The node whose position the compiler takes for the start of `node`, as `erl_parse:first_anno`:
 * it visits parents before children, for as long as positions do not rise.
 */
export function firstNode(node: Node): Node {
  if (node.type === 'var' || node.type === 'atom') return node;
  if (node.type === 'remote' && isPlainlyOrdered(node)) return node.module;
  let first: Node = node;
  const ahead: Node[] = [node];
  for (let ties = 0; ties < MAX_TIES; ties++) {
    const next = ahead.pop();
    if (!next || next.at > first.at) break;
    if (next.at < first.at) [first, ties] = [next, 0];
    const children: Node[] = [];
    forEachChild(next, (child) => children.push(child));
    for (const child of children.reverse()) ahead.push(child);
  }
  return first;
}

/** The commonest case but for a lone name. */
function isPlainlyOrdered({ module, at, name }: Remote): boolean {
  return module.type === 'atom' && module.at < at && at < name.at;
}

/** A quick `firstNode`, which is right unless a macro has put its arguments out of order. */
export function leftmostNode(node: Node): Node {
  let first = node;
  for (let left = leftPart(first); left; left = leftPart(first)) first = left;
  return first;
}

/** The part that is written before the token that a node is reported at. */
function leftPart(node: Node): Node | undefined {
  switch (node.type) {
    case 'remote':
      return node.module;
    case 'binaryOp':
      return node.left;
    case 'recordAccess':
    case 'recordUpdate':
    case 'mapUpdate':
      return node.base;
    case 'mapField':
      return node.key;
    case 'typeOp':
      return node.operands.length === 2 ? node.operands[0] : undefined;
    case 'rangeType':
      return node.from;
    default:
      return undefined;
  }
}
