import {
  forEachChild,
  isAtom,
  type Expression,
  type Model,
  type ModuleContext,
  type Node,
  type NodeOf,
} from '@erlint/sdk';
import { isMistyped } from './binaries.js';
import { choicesOf, isClause } from './choice.js';
import { outcomeOf, type Outcome } from './outcome.js';
import { asCompilerKnows, constantOf, neverReturns } from './shapes.js';

/** Code that the compiler throws away: `unread` at once, and `skimmed` after it has looked for the plainest faults. */
export interface DeadCode {
  readonly node: Node;
  readonly fate: 'unread' | 'skimmed';
}

const NOTHING: readonly DeadCode[] = [];

function unread(nodes: readonly Node[]): DeadCode[] {
  return nodes.map((node) => ({ node, fate: 'unread' }));
}

export function lostArmsOf({ lost }: Outcome): DeadCode[] {
  return lost
    .filter((loss) => !('isKept' in loss && loss.isKept))
    .map(({ arm, why }) => ({
      node: arm,
      fate: why === 'guard' || why === 'contradiction' ? 'skimmed' : 'unread',
    }));
}

/** What follows an expression that never returns. */
export function afterExitIn(
  body: readonly Expression[],
  model: Model,
  exits = neverReturns,
): readonly DeadCode[] {
  const index = body.findIndex((node, place) => place < body.length - 1 && exits(node, model));
  const exit = body[index];
  if (exit === undefined) return NOTHING;
  const fate =
    exit.type !== 'match' && exit.type !== 'block' && neverReturns(exit, model) ? 'skimmed' : 'unread';
  return body.slice(index + 1).map((node) => ({ node, fate }));
}

/** The right side of `false andalso …`. */
export function shortCircuitedIn(node: Node, model: Model): readonly DeadCode[] {
  if (node.type !== 'binaryOp' || (node.operator !== 'andalso' && node.operator !== 'orelse')) return NOTHING;
  const left = constantOf(node.left, model);
  return left && !isAtom(left, String(node.operator === 'andalso')) ? unread([node.right]) : NOTHING;
}

/** The parts of a node that are dead, though the node is not. */
export function deadPartsOf(node: Node, context: ModuleContext): DeadCode[] {
  const { model } = context;
  const dead = [...shortCircuitedIn(node, model)];
  for (const choice of choicesOf(node)) {
    if (choice.arms.every(isClause)) dead.push(...lostArmsOf(outcomeOf(choice, context)));
  }
  if ('body' in node) dead.push(...afterExitIn(node.body, model, exitsAnywhere));
  if ('after' in node) dead.push(...afterExitIn(node.after, model, exitsAnywhere));
  if (node.type === 'case' && exitsAnywhere(node.subject, model)) dead.push(...unread(node.clauses));
  if (node.type === 'fun' && !model.isValueUsed(node)) dead.push(...unread(node.clauses));
  if (node.type === 'try' && node.body.every((part) => isSafe(part, model)))
    dead.push(...unread(node.handlers));
  if ('qualifiers' in node) dead.push(...unread(afterClosedFilterIn(node, model)));
  return dead;
}

/** Whether the expression, or one that it evaluates on every way through, never returns. */
function exitsAnywhere(node: Node, model: Model): boolean {
  switch (node.type) {
    case 'match':
    case 'call':
    case 'tuple':
    case 'list':
    case 'block':
    case 'unaryOp':
    case 'map':
    case 'mapUpdate':
    case 'record':
    case 'recordUpdate':
    case 'recordAccess':
    case 'binary': {
      let exits = neverReturns(node, model);
      forEachChild(node, (part) => (exits ||= part !== patternOf(node) && exitsAnywhere(part, model)));
      return exits;
    }
    case 'binaryOp': {
      const isLazy = node.operator === 'andalso' || node.operator === 'orelse';
      return (
        neverReturns(node, model) ||
        exitsAnywhere(node.left, model) ||
        (!isLazy && exitsAnywhere(node.right, model))
      );
    }
    case 'maybeMatch':
      return model
        .shapesAskedBy(node.left)
        .some((asked) => model.fits(asked, asCompilerKnows(model.shapeOf(node.right))) === false);
    case 'segment':
      return isMistyped(node, model) || exitsAnywhere(node.value, model);
    case 'mapField':
    case 'recordField':
      return exitsAnywhere(node.value, model);
    case 'case':
      return neverReturns(node, model) || exitsAnywhere(node.subject, model);
    default:
      return node.type === 'if' && neverReturns(node, model);
  }
}

function patternOf(node: Node): Node | undefined {
  return node.type === 'match' ? node.left : undefined;
}

function isSafe(node: Expression, model: Model): boolean {
  return !model.canRaise(node) || constantOf(node, model) !== undefined;
}

function afterClosedFilterIn(
  node: NodeOf<'listComprehension' | 'binaryComprehension' | 'mapComprehension'>,
  model: Model,
): readonly Node[] {
  const index = node.qualifiers.findIndex((filter) => {
    const value =
      filter.type === 'generator' || filter.type === 'zip' ? undefined : constantOf(filter, model);
    return value !== undefined && !isAtom(value, 'true');
  });
  const templates = 'templates' in node ? node.templates : [node.template];
  return index < 0 ? [] : [...node.qualifiers.slice(index + 1), ...templates];
}

export function forEachDescendant(node: Node, visit: (descendant: Node) => void): void {
  visit(node);
  forEachChild(node, (child) => {
    forEachDescendant(child, visit);
  });
}
