import type { WrittenNode } from '@erlint/syntax';
import { holeOf, macroNamedBy } from './holes.js';

export type FirstLook = (node: WrittenNode) => boolean;

/** A test that allocates nothing and turns away nearly all that the pattern does not match. The matcher has the last word. */
export function firstLookFor(pattern: WrittenNode | undefined): FirstLook {
  if (!pattern || holeOf(pattern) || macroNamedBy(pattern) !== undefined) return () => true;
  switch (pattern.type) {
    case 'call': {
      const name = pattern.callee.type === 'remote' ? pattern.callee.name : pattern.callee;
      if (name.type !== 'atom' || holeOf(name) || macroNamedBy(name) !== undefined) return () => true;
      return (node) => {
        if (node.type !== 'call') return false;
        const called = node.callee.type === 'remote' ? node.callee.name : node.callee;
        return called.type === 'macroUse' || (called.type === 'atom' && called.value === name.value);
      };
    }
    case 'binaryOp':
    case 'match': {
      const [left, right] = [firstLookFor(pattern.left), firstLookFor(pattern.right)];
      return (node) =>
        (node.type === 'binaryOp' || node.type === 'match') && left(node.left) && right(node.right);
    }
    case 'case': {
      const subject = firstLookFor(pattern.subject);
      return (node) => node.type === 'case' && subject(node.subject);
    }
    default:
      return () => true;
  }
}
