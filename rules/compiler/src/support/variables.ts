import type { Binding, Expression, Match, Model, Node, Occurrence, Variable } from '@erlint/sdk';
import { forEachDescendant } from './dead-code.js';

export interface Definition {
  readonly variable: Variable;
  readonly value: Expression;
}

/** `{A, B} = {f(), g()}` is two plain bindings. */
export function definitionsIn({ left, right }: Match): Definition[] {
  if (left.type !== 'tuple' || right.type !== 'tuple' || left.elements.length !== right.elements.length)
    return [];
  const definitions = left.elements.flatMap((variable, index) => {
    const value = right.elements[index];
    return variable.type === 'var' && value ? { variable, value } : [];
  });
  return definitions.length === left.elements.length ? definitions : [];
}

/** Finds the variables of a function whose every use is in code that goes away. */
export class Variables {
  private readonly unused: ReadonlySet<Node>;
  private readonly exported: readonly Occurrence[];
  private uses: Map<Binding['node'], Occurrence[]> | undefined;
  private definitions: Definition[] = [];
  private byName: Map<string, Definition[]> | undefined;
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

  define(definition: Definition): void {
    this.definitions.push(definition);
  }

  forget(code: Node): void {
    forEachDescendant(code, (node) => {
      if (node.type !== 'var') return;
      this.gone.add(node);
      this.namesToCheck.push(node.name);
    });
  }

  /** A variable that has lost its last use. Once there are no more, the next function can begin. */
  nextIdle(isWorthFollowing: (value: Expression) => boolean): Definition | undefined {
    for (let name = this.namesToCheck.at(-1); name !== undefined; name = this.namesToCheck.at(-1)) {
      const namesakes =
        (this.byName ??= groupBy(this.definitions, ({ variable }) => [variable.name])).get(name) ?? [];
      const index = namesakes.findIndex(
        ({ variable, value }) => isWorthFollowing(value) && this.isIdle(variable),
      );
      if (index >= 0) return namesakes.splice(index, 1)[0];
      this.namesToCheck.pop();
    }
    this.definitions = [];
    this.byName = undefined;
    if (this.gone.size > 0) this.gone.clear();
    return undefined;
  }

  private isIdle(variable: Variable): boolean {
    this.uses ??= groupBy(this.model.occurrences, ({ bindings }) => bindings.map(({ node }) => node));
    return (
      this.uses.get(variable)?.every(({ node, state }) => this.gone.has(node) && state.kind === 'bound') ??
      false
    );
  }
}

function groupBy<Item, Key>(
  items: readonly Item[],
  keysOf: (item: Item) => readonly Key[],
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}
