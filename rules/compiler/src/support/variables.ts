import type { Binding, Match, Model, Node, Occurrence, Variable } from '@erlint/sdk';
import { forEachDescendant } from './dead-code.js';

/** Finds the variables of a function whose every use is in code that goes away. */
export class Variables {
  private readonly unused: ReadonlySet<Node>;
  private readonly exported: readonly Occurrence[];
  private uses: Map<Binding['node'], Occurrence[]> | undefined;
  /** The matches that bind a variable, by its name. */
  private readonly definitions = new Map<string, Set<Match>>();
  private readonly gone = new Set<Node>();
  private readonly namesToCheck: string[] = [];

  constructor(private readonly model: Model) {
    this.unused = new Set(model.bindings.filter(({ used }) => !used).map(({ node }) => node));
    this.exported = model.occurrences.filter(({ state }) => state.kind === 'exported');
  }

  isUnused(variable: Variable): boolean {
    return variable.name === '_' || this.unused.has(variable);
  }

  /** Whether a variable that is bound in a construct is used after it. The construct then gives it beside its value. */
  leave(construct: Node): boolean {
    const isInside = ({ source, start, end }: Node): boolean =>
      source === construct.source && start >= construct.start && end <= construct.end;
    return (
      construct.type !== 'block' &&
      this.exported.some(
        ({ node, state, bindings }) =>
          (state.kind === 'exported' && state.by.node === construct) ||
          (!isInside(node) && bindings.some((binding) => isInside(binding.node))),
      )
    );
  }

  define(match: Match): void {
    if (match.left.type !== 'var') return;
    const { name } = match.left;
    this.definitions.set(name, (this.definitions.get(name) ?? new Set<Match>()).add(match));
  }

  forget(code: Node): void {
    forEachDescendant(code, (node) => {
      if (node.type !== 'var') return;
      this.gone.add(node);
      this.namesToCheck.push(node.name);
    });
  }

  /** A match whose variable has lost its last use. Once there are no more, the next function can begin. */
  nextIdle(): Match | undefined {
    for (let name = this.namesToCheck.at(-1); name !== undefined; name = this.namesToCheck.at(-1)) {
      const matches = this.definitions.get(name);
      for (const match of matches ?? []) if (this.isIdle(match) && matches?.delete(match)) return match;
      this.namesToCheck.pop();
    }
    this.definitions.clear();
    this.gone.clear();
    return undefined;
  }

  private isIdle({ left }: Match): boolean {
    const uses = left.type === 'var' ? this.usesByBinder().get(left) : undefined;
    return uses?.every(({ node, state }) => this.gone.has(node) && state.kind === 'bound') ?? false;
  }

  private usesByBinder(): ReadonlyMap<Binding['node'], readonly Occurrence[]> {
    if (this.uses) return this.uses;
    this.uses = new Map();
    for (const use of this.model.occurrences) {
      for (const { node } of use.bindings) {
        const others = this.uses.get(node);
        if (others) others.push(use);
        else this.uses.set(node, [use]);
      }
    }
    return this.uses;
  }
}
