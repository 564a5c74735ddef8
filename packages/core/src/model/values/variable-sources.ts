import {
  forEachChild,
  type Case,
  type Expression,
  type Match,
  type MaybeMatch,
  type Node,
} from '@erlint/syntax';
import type { Model } from '../model.js';

/** A pattern, and the expression whose value it was matched with. */
export interface Matched {
  readonly pattern: Expression;
  readonly value: Expression;
}

/** Where variables get their values. */
export class VariableSources {
  /** By each mention of a variable: the node that binds it, and what that stands in. */
  private readonly sources = new Map<Node, Matched & { readonly binder: Node }>();
  /** The variables in patterns that compare with a value. */
  private readonly comparing = new Map<Node, Matched | undefined>();

  constructor(
    occurrences: Model['occurrences'],
    matches: readonly (Match | MaybeMatch | Case)[],
    mayBeKnown: (value: Expression) => boolean,
  ) {
    for (const node of matches) {
      const value = node.type === 'case' ? node.subject : node.right;
      if (!mayBeKnown(value)) continue;
      const patterns = node.type === 'case' ? node.clauses.flatMap((clause) => clause.patterns) : [node.left];
      for (const pattern of patterns) this.addBinders(pattern, { pattern, value });
    }
    for (const { node, role, state, bindings: binders } of occurrences) {
      if (role === 'pattern') {
        this.comparing.set(node, this.sources.get(node));
        this.sources.delete(node);
      }
      // What a branch binds is no longer followed outside it.
      const isFollowed = state.kind === 'bound' || (state.kind === 'exported' && state.by.name === 'begin');
      const source =
        isFollowed && binders.length === 1 ? binders[0] && this.sources.get(binders[0].node) : undefined;
      if (source !== undefined) this.sources.set(node, source);
    }
  }

  of(variable: Node): (Matched & { readonly binder: Node }) | undefined {
    return this.sources.get(variable);
  }

  /** Whether a variable in a pattern is bound already. */
  compares(variable: Node): boolean {
    return this.comparing.has(variable);
  }

  /** Where such a variable stands. */
  comparedBy(variable: Node): Matched | undefined {
    return this.comparing.get(variable);
  }

  private addBinders(node: Node, matched: Matched): void {
    if (node.type === 'var') {
      this.sources.set(node, { pattern: matched.pattern, value: matched.value, binder: node });
    } else if (node.type !== 'binary' && node.type !== 'map') {
      forEachChild(node, (child) => {
        this.addBinders(child, matched);
      });
    }
  }
}
