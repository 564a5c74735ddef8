import type { CatchClause, Clause, Expression, Node, NodeOf, Visitors } from '@erlint/sdk';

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
      // A `try` of a name or a number is no more than a `case`.
      return [
        { node, subject: node.body.length === 1 ? node.body.find(isLeaf) : undefined, arms: node.clauses },
        { node, arms: node.handlers },
      ];
    default:
      return NO_CHOICES;
  }
}

export function isLeaf({ type }: Node): boolean {
  return type === 'var' || type === 'atom' || type === 'integer' || type === 'float' || type === 'string';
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
