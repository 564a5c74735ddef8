import { forEachChild, type WrittenNode } from '@erlint/sdk';
import { flag } from '../shared/schemas.js';

export const LIKE_ELVIS = flag(
  'Measure as Elvis does, so that its limits carry over. It leaves out much: see [the differences](../elvis.md#differences).',
);

/** Calls `visit` with the parts of a node that count towards a measure. */
export type Parts = (node: WrittenNode, visit: (part: WrittenNode) => void) => void;

export function partsToMeasure(likeElvis: boolean): Parts {
  return likeElvis ? forEachMainPart : forEachChild;
}

/** Leaves out the heads of clauses, what is called or updated, and the contents of fields, segments and generators. */
export const forEachMainPart: Parts = (node, visit) => {
  switch (node.type) {
    case 'clause':
    case 'catchClause':
      return each(node.body, visit);
    case 'call':
      return each(node.args, visit);
    case 'mapUpdate':
    case 'recordUpdate':
      return each(node.fields, visit);
    case 'recordAccess':
      return visit(node.field);
    case 'try':
      return each(
        [...(node.clauses.length > 0 ? node.clauses : node.body), ...node.handlers, ...node.after],
        visit,
      );
    case 'receive':
      return each([...node.clauses, ...node.after], visit);
    case 'mapField':
    case 'recordField':
    case 'segment':
    case 'generator':
    case 'zip':
    case 'remoteFun':
      return;
    default:
      return forEachChild(node, visit);
  }
};

function each(parts: readonly WrittenNode[], visit: (part: WrittenNode) => void): void {
  for (const part of parts) visit(part);
}

/** Calls `visit` with all that a function is made of, but for the funs in it. */
export function forEachOwnNode(
  root: WrittenNode,
  likeElvis: boolean,
  visit: (node: WrittenNode) => void,
): void {
  const forEachPart = partsToMeasure(likeElvis);
  forEachPart(root, function descend(node) {
    if (node.type === 'fun') return;
    visit(node);
    forEachPart(node, descend);
  });
}

/** How many more ways through the code there are for the clauses of this node. */
export function extraBranches(node: WrittenNode, likeElvis: boolean): number {
  if (node.type === 'try') return extra(node.clauses) + extra(node.handlers);
  if (node.type === 'if' || node.type === 'receive') return extra(node.clauses);
  // Elvis means to count these too, and misses them.
  return !likeElvis && (node.type === 'case' || node.type === 'else') ? extra(node.clauses) : 0;
}

function extra({ length }: readonly unknown[]): number {
  return Math.max(length - 1, 0);
}
