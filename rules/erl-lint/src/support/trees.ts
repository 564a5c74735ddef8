import type { Node, NodeType, Role, Visitors } from '@erlint/sdk';

/** One visitor for several types of node. */
export function visiting(types: readonly NodeType[], visit: (node: Node) => void): Visitors<never> {
  return Object.fromEntries(types.map((type) => [type, visit]));
}

/** Whether code in this role follows the rules of a guard. */
export function isGuardLike(role: Role): boolean {
  return role === 'guard' || role === 'mapKey' || role === 'segmentSize';
}

/** The expressions that only a body can hold. */
// prettier-ignore
export const BODY_ONLY: readonly NodeType[] = [
  'recordUpdate', 'maybeMatch', 'fun', 'localFun', 'remoteFun', 'block', 'if', 'case', 'receive', 'try', 'catch',
  'maybe', 'listComprehension', 'binaryComprehension', 'mapComprehension',
];
