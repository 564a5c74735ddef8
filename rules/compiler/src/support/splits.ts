import type { Expression, Model } from '@erlint/sdk';
import { isClause, type Arm, type Choice } from './choice.js';
import { forEachDescendant } from './dead-code.js';
import { constantOf } from './shapes.js';

/**
 * Whether the compiler matches an arm in two steps, because a size or a key must be worked out on the way. It begins
 * a new list of clauses below such an arm, and compares none of those with the ones above.
 */
export function isMatchedInSteps(arm: Arm, model: Model): boolean {
  const needsWork = (node: Expression): boolean => node.type !== 'var' && !constantOf(node, model);
  const patterns = !isClause(arm) ? [] : arm.type === 'clause' ? arm.patterns : [arm.reason];
  let found = false;
  for (const pattern of patterns) {
    forEachDescendant(pattern, (node) => {
      if (node.type === 'mapField') found ||= needsWork(node.key);
      if (node.type !== 'binary') return;
      const bound = new Set<string>();
      for (const { value, size } of node.segments) {
        found ||= size !== undefined && (size.type === 'var' ? bound.has(size.name) : needsWork(size));
        if (value.type === 'var') bound.add(value.name);
      }
    });
  }
  return found;
}

/** For each choice that has been asked about, how many such arms are above each of its arms. */
const splitsAbove = new WeakMap<Choice, ReadonlyMap<Arm, number>>();

export function isSplitBetween(upper: Arm, lower: Arm, choice: Choice, model: Model): boolean {
  let count = 0;
  const counts =
    splitsAbove.get(choice) ??
    new Map(choice.arms.map((arm) => [arm, isMatchedInSteps(arm, model) ? count++ : count]));
  splitsAbove.set(choice, counts);
  return counts.get(upper) !== counts.get(lower);
}
