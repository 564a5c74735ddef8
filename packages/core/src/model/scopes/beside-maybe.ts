import { forEachChild, type Node } from '@erlint/syntax';
import { descendantsOf } from '../../transforms/trees.js';
import type { Variables } from './variables.js';

/**
 * The compiler has a `maybe` say again that each variable in sight is bound, and unused if it was. Beside an operand
 * that uses such a variable, that looks like a second binding. `firstUse` counts the uses before the operands.
 */
export function repeatBesideMaybe(variables: Variables, operands: readonly Node[], firstUse: number): void {
  const withMaybe = operands.filter(showsMaybe);
  for (const binding of withMaybe.length > 0 ? variables.usedSince(firstUse) : []) {
    const { name } = binding;
    if (!name.startsWith('_') || !variables.scope.get(name)?.bindings.includes(binding)) continue;
    const mentions = (node: Node): boolean => node.type === 'var' && node.name === name;
    if (withMaybe.some((operand) => !descendantsOf(operand).some(mentions))) binding.repeated = true;
  }
}

/** What a `maybe` says is not heard outside a clause or a comprehension. */
function showsMaybe(node: Node): boolean {
  if (node.type === 'clause' || node.type === 'catchClause' || 'qualifiers' in node) return false;
  let found = node.type === 'maybe';
  forEachChild(node, (child) => (found ||= showsMaybe(child)));
  return found;
}
