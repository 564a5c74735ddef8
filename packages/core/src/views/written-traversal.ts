import type { WrittenNode } from '@erlint/syntax';
import { Traversal } from '../engine/traversal.js';

/** The same walk over a tree that has macros and directives in it. */
export class WrittenTraversal extends Traversal<WrittenNode> {
  protected override visitChildren(node: WrittenNode): void {
    switch (node.type) {
      case 'define':
        this.visitAll(node.parameters ?? [], 'declaration');
        return this.visitAll(node.body, 'body');
      case 'macroUse':
        return this.visitAll(node.args ?? [], this.ancestors.length === 1 ? 'body' : this.role);
      case 'guarded':
        this.visitAs(node.pattern, 'pattern');
        return this.visitAll(node.guards.flat(), 'guard');
      case 'conditional':
        return this.visitAs(node.condition, 'guard');
    }
    if (!('macros' in node)) return super.visitChildren(node);
    const { macros = [], ...parts } = node;
    this.visitAll(macros, this.role);
    super.visitChildren(parts);
  }
}
