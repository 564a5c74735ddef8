import {
  forEachChild,
  type CatchClause,
  type Clause,
  type Expression,
  type ModuleContext,
  type Node,
  type NodeOf,
  type Visitors,
} from '@erlint/sdk';

/** A clause, or the one way through a match. */
export type Arm = Clause | CatchClause | NodeOf<'match' | 'maybeMatch'>;

/** A place where patterns are tried in turn. */
export interface Choice {
  readonly node: Node;
  /** Absent where the value comes from outside, as a function's arguments do. */
  readonly subject?: Expression | undefined;
  readonly arms: readonly Arm[];
}

const NO_CHOICES: readonly Choice[] = [];

export function choicesOf(node: Node): readonly Choice[] {
  switch (node.type) {
    case 'case':
      return [{ node, subject: node.subject, arms: node.clauses }];
    case 'match':
    case 'maybeMatch':
      return [{ node, subject: node.right, arms: [node] }];
    case 'function':
    case 'fun':
    case 'if':
    case 'receive':
    case 'else':
      return [{ node, arms: node.clauses }];
    case 'try':
      return [node.clauses, node.handlers].map((arms) => ({ node, arms }));
    default:
      return NO_CHOICES;
  }
}

/** Visitors for every node that has a choice. Those of a match are also called for an alias in a pattern. */
export function onChoices(visit: (node: Node) => void): Visitors {
  // prettier-ignore
  return {
    function: visit, fun: visit, case: visit, if: visit, receive: visit, try: visit, else: visit, match: visit,
    maybeMatch: visit,
  };
}

export function isClause(arm: Arm): arm is Clause | CatchClause {
  return arm.type === 'clause' || arm.type === 'catchClause';
}

/** What the model takes for the arm's patterns and conditions. */
export function headOf(arm: Arm): Clause | CatchClause | Expression {
  return isClause(arm) ? arm : arm.left;
}

/**
 * The choice that is being visited, as the compiler has it. `A = B = Value` stands at its first pattern. In
 * `X = Value, case X of … end` at the end of a body, the value itself is the subject.
 */
export function withSubjectInView(choice: Choice, { ancestors }: ModuleContext): Choice {
  const { node, subject } = choice;
  const parent = ancestors.at(-1);
  if (node.type === 'match' && parent?.type === 'match') {
    return {
      ...choice,
      node: ancestors[ancestors.findLastIndex(({ type }) => type !== 'match') + 1] ?? node,
    };
  }
  if (node.type !== 'case' || subject?.type !== 'var' || parent?.type !== 'clause') return choice;
  const [binding, last] = parent.body.slice(-2);
  if (last !== node || binding?.type !== 'match' || binding.left.type !== 'var') return choice;
  if (binding.left.name !== subject.name || node.clauses.some((clause) => mentions(clause, subject.name)))
    return choice;
  return { ...choice, subject: binding.right };
}

function mentions(node: Node, name: string): boolean {
  let found = node.type === 'var' && node.name === name;
  forEachChild(node, (child) => (found ||= mentions(child, name)));
  return found;
}
