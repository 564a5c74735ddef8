import {
  defineRule,
  forEachChild,
  type Expression,
  type List,
  type MapExpression,
  type Match,
  type Model,
  type Node,
  type RecordExpression,
} from '@erlint/sdk';
import { visiting } from '../support/trees.js';

export default defineRule({
  docs: {
    summary: 'Two binary patterns that must match the same value.',
    reason: 'OTP 25 cannot match them side by side. Nor can one of two map patterns bind a key of the other.',
    bad: `f(<<A:8>> = <<B:4, _:4>>) -> {A, B}.`,
    good: `f(<<A:8>> = Byte) -> <<B:4, _:4>> = Byte, {A, B}.`,
  },
  level: 'error',
  releases: { until: 25 },
  messages: {
    binaries: () => 'two binary patterns cannot be matched side by side',
    key: ({ name }: { name: string }) => `the key ${name} must be bound before both map patterns`,
  },
  compiler: { descriptors: { binaries: 'illegal_bin_pattern', key: '{unbound_var,Name}' } },
  create: (context) => {
    const { model, report } = context;

    function checkKeys({ fields }: MapExpression, whole: Match): void {
      for (const { key, operator } of fields) {
        if (key.type !== 'var' || operator !== ':=') continue;
        const occurrence = model.occurrences.find(({ node }) => node === key);
        // An unbound key has been reported as such.
        if (occurrence === undefined || occurrence.state.kind === 'unbound') continue;
        const isBoundWithin = occurrence.bindings.some(({ node }) => contains(whole, node));
        if (occurrence.state.kind !== 'bound' || isBoundWithin) report(key, 'key', key);
      }
    }

    function checkPair(left: Expression, right: Expression, whole: Match): void {
      if (left.type === 'binary' && right.type === 'binary') report(left, 'binaries');
      else if (left.type === 'map' && right.type === 'map')
        for (const map of [left, right]) checkKeys(map, whole);
      else for (const pair of facingParts(left, right, model)) checkPair(...pair, whole);
    }

    return {
      ...visiting(['match', 'maybeMatch'], (node) => {
        if (node.type !== 'match' && node.type !== 'maybeMatch') return;
        const whole: Match = { ...node, type: 'match' };
        if (context.role === 'pattern') checkPair(node.left, node.right, whole);
        if (context.role !== 'body' || !['binary', 'map', 'match'].includes(node.left.type)) return;
        for (let rest = node.right; rest.type === 'match'; rest = rest.right)
          checkPair(node.left, rest.left, whole);
      }),
    };
  },
});

/** By the tree, since forms in the abstract format have no ranges. */
function contains(parent: Node, wanted: Node): boolean {
  const children: Node[] = [];
  forEachChild(parent, (child) => children.push(child));
  return children.some((child) => child === wanted || contains(child, wanted));
}

type Pair = [Expression, Expression];

/** The parts of two patterns that meet the same part of the value. */
function facingParts(left: Expression, right: Expression, model: Model): Pair[] {
  if (left.type === 'match')
    return [
      [left.left, right],
      [left.right, right],
    ];
  if (right.type === 'match') return [[right, left]];
  if (left.type === 'tuple' && right.type === 'tuple') return zip(left.elements, right.elements);
  if (left.type === 'list' && right.type === 'list') {
    const heads = zip(left.elements, right.elements);
    const rests = heads.length === 0 ? [] : zip([restOf(left, heads.length)], [restOf(right, heads.length)]);
    return [...heads, ...rests];
  }
  if (left.type === 'record' && right.type === 'record')
    return zip(inOrder(left, model), inOrder(right, model));
  return [];
}

function zip(
  lefts: readonly (Expression | undefined)[],
  rights: readonly (Expression | undefined)[],
): Pair[] {
  return lefts.flatMap((left, index): Pair[] => {
    const right = rights[index];
    return left === undefined || right === undefined ? [] : [[left, right]];
  });
}

function restOf(list: List, count: number): Expression | undefined {
  return count < list.elements.length ? { ...list, elements: list.elements.slice(count) } : list.tail;
}

/** A record pattern's values, at the places of their fields. */
function inOrder({ name = '', fields }: RecordExpression, model: Model): (Expression | undefined)[] {
  return [...(model.records.get(name)?.fields.keys() ?? [])].map(
    (wanted) => fields.find(({ field }) => field.type === 'atom' && field.value === wanted)?.value,
  );
}
