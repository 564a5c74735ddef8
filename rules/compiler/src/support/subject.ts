import type { ModuleContext, Node } from '@erlint/sdk';
import { isBooleanTest } from './booleans.js';
import type { Choice } from './choice.js';
import { forEachDescendant } from './dead-code.js';

/** The choice that is being visited, with the place and the subject that the compiler gives it. */
export function asCompiled(choice: Choice, context: ModuleContext): Choice {
  const { node, subject } = choice;
  const { ancestors, model } = context;
  const parent = ancestors.at(-1);
  // `A = B = Value` stands at its first pattern, and holds the value in a variable, through which no list is known.
  if (node.type === 'match' && subject && (parent?.type === 'match' || subject.type === 'match')) {
    const first = ancestors[ancestors.findLastIndex(({ type }) => type !== 'match') + 1] ?? node;
    const { kind } = model.shapeOf(subject);
    return {
      arms: choice.arms,
      node: first,
      subject: kind === 'cons' || kind === 'type' ? undefined : subject,
    };
  }
  // `X = Value, case X of … end` is `case Value of … end`, if it ends the body.
  if (subject?.type !== 'var' || parent?.type !== 'clause' || parent.body.at(-1) !== node) return choice;
  const binding = parent.body.at(-2);
  if (binding?.type !== 'match' || binding.left.type !== 'var' || binding.left.name !== subject.name)
    return choice;
  const { kind } = model.shapeOf(binding.right);
  const isInView =
    kind === 'cons'
      ? node.type === 'case' && !node.clauses.some((clause) => mentions(clause, subject.name))
      : kind !== 'constant' && isBooleanTest(binding.right, context);
  return isInView && model.boundTo(subject) === binding.right
    ? { ...choice, subject: binding.right }
    : choice;
}

function mentions(code: Node, name: string): boolean {
  let found = false;
  forEachDescendant(code, (node) => (found ||= node.type === 'var' && node.name === name));
  return found;
}
