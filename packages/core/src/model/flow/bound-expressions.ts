import { forEachChild, type Expression, type Node, type Variable } from '@erlint/syntax';
import type { Model } from '../model.js';

/** What each variable is bound to, where a match or a `case` shows it. */
export class BoundExpressions {
  /** By the variable in the pattern. */
  private readonly matched = new Map<Node, Expression>();

  constructor(private readonly model: Pick<Model, 'forms' | 'bindingsOf'>) {
    for (const form of model.forms) if (form.type === 'function') this.visit(form);
  }

  of(node: Node): Expression | undefined {
    let found: Expression | undefined;
    // A variable is bound above where it is read, so the chain ends.
    for (let next = node; next.type === 'var'; next = found) {
      const expression = this.matchedWith(next);
      if (expression === undefined) break;
      found = expression;
    }
    return found;
  }

  private matchedWith(variable: Variable): Expression | undefined {
    const [binding, another] = this.model.bindingsOf(variable);
    return binding === undefined || another !== undefined ? undefined : this.matched.get(binding.node);
  }

  private readonly visit = (node: Node): void => {
    if (node.type === 'match' || node.type === 'maybeMatch') {
      this.visit(node.right);
      this.pair(node.left, node.right);
    } else if (node.type === 'case') {
      this.visit(node.subject);
      for (const clause of node.clauses) {
        for (const pattern of clause.patterns) this.pair(pattern, node.subject);
        this.visit(clause);
      }
    } else if (node.type === 'clause' || node.type === 'catchClause') {
      node.body.forEach(this.visit);
    } else if (node.type === 'generator') {
      this.visit(node.input);
    } else {
      forEachChild(node, this.visit);
    }
  };

  private pair(pattern: Expression, value: Expression): void {
    if (value.type === 'match') {
      this.pair(pattern, value.right);
    } else if (pattern.type === 'var') {
      this.matched.set(pattern, value);
    } else if (pattern.type === 'match') {
      this.pair(pattern.left, value);
      this.pair(pattern.right, value);
    } else if (pattern.type === 'tuple' || pattern.type === 'list') {
      const whole = this.of(value) ?? value;
      if (whole.type !== pattern.type) return;
      if (pattern.type === 'tuple' && pattern.elements.length !== whole.elements.length) return;
      pattern.elements.forEach((part, index) => {
        const element = whole.elements[index];
        if (element !== undefined) this.pair(part, element);
      });
    }
  }
}
