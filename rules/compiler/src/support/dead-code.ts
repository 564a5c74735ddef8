import {
  forEachChild,
  isAtom,
  type Expression,
  type Model,
  type ModuleContext,
  type Node,
} from '@erlint/sdk';
import { choicesOf, isClause } from './choice.js';
import { outcomeOf, type Outcome } from './outcome.js';
import { constantOf, neverReturns } from './shapes.js';

/** Code that the compiler throws away: `unread` at once, and `skimmed` after it has looked for the plainest faults. */
export interface DeadCode {
  readonly node: Node;
  readonly fate: 'unread' | 'skimmed';
}

export function lostArmsOf({ lost }: Outcome): DeadCode[] {
  return lost.map(({ arm, why }) => ({
    node: arm,
    fate: why === 'guard' || why === 'contradiction' ? 'skimmed' : 'unread',
  }));
}

/** What follows an expression that never returns. */
export function afterExitIn(body: readonly Expression[], model: Model): DeadCode[] {
  const index = body.findIndex((node, place) => place < body.length - 1 && neverReturns(node, model));
  const fate = body[index]?.type === 'match' ? 'unread' : 'skimmed';
  return index < 0 ? [] : body.slice(index + 1).map((node) => ({ node, fate }));
}

/** The right side of `false andalso …`. */
export function shortCircuitedIn(node: Node, model: Model): DeadCode[] {
  if (node.type !== 'binaryOp' || (node.operator !== 'andalso' && node.operator !== 'orelse')) return [];
  const left = constantOf(node.left, model);
  return left && !isAtom(left, String(node.operator === 'andalso'))
    ? [{ node: node.right, fate: 'unread' }]
    : [];
}

/** The parts of a node that are dead, though the node is not. */
export function deadPartsOf(node: Node, context: ModuleContext): DeadCode[] {
  const { model } = context;
  const dead = shortCircuitedIn(node, model);
  for (const choice of choicesOf(node)) {
    if (choice.arms.every(isClause)) dead.push(...lostArmsOf(outcomeOf(choice, context)));
  }
  if ('body' in node) dead.push(...afterExitIn(node.body, model));
  if (node.type === 'receive' || node.type === 'try') dead.push(...afterExitIn(node.after, model));
  if (node.type === 'fun' && !model.isValueUsed(node)) {
    dead.push(...node.clauses.map((clause): DeadCode => ({ node: clause, fate: 'unread' })));
  }
  if ('qualifiers' in node) {
    const index = node.qualifiers.findIndex(
      (one) => one.type !== 'generator' && one.type !== 'zip' && isFalse(one, model),
    );
    const templates = 'templates' in node ? node.templates : [node.template];
    const after = index < 0 ? [] : [...node.qualifiers.slice(index + 1), ...templates];
    dead.push(...after.map((part): DeadCode => ({ node: part, fate: 'unread' })));
  }
  return dead;
}

function isFalse(filter: Expression, model: Model): boolean {
  const value = constantOf(filter, model);
  return value !== undefined && !isAtom(value, 'true');
}

export function forEachDescendant(node: Node, visit: (descendant: Node) => void): void {
  visit(node);
  forEachChild(node, (child) => {
    forEachDescendant(child, visit);
  });
}
