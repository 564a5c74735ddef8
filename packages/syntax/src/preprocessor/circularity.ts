import { LIMITS } from '../limits.js';
import { LimitFault, type Place } from '../problems/fault.js';
import { atom } from '../terms/term.js';
import type { Budget } from '../budget.js';
import { arityTerm, eppFault } from './faults.js';
import type { MacroReference, MacroTable } from './macros.js';

/** Refuses a macro whose body leads back to a macro on the way, whether or not that part is expanded. */
export function refuseCircular(macros: MacroTable, budget: Budget, used: MacroReference, place: Place): void {
  const path = new Set<string>();
  const visit = ({ name, arity }: MacroReference): void => {
    const key = `${name}/${arity ?? ''}`;
    if (path.has(key)) throw eppFault(place, 'circular', atom(name), arityTerm(arity));
    const overloads = macros.get(name)?.overloads ?? [];
    const macro =
      overloads.find((each) => each.arity === arity) ?? overloads.find((each) => each.arity === undefined);
    if (!macro || macros.acyclic.has(macro)) return;
    if (path.size > LIMITS.nesting) throw new LimitFault('nesting', place);
    budget.spendTokens(macro.references.length, 'macroExpansion', place.at);
    path.add(key);
    macro.references.toSorted(compareReferences).forEach(visit);
    path.delete(key);
    macros.acyclic.add(macro);
  };
  visit(used);
}

/** The order decides which of two cycles the compiler names. */
function compareReferences(left: MacroReference, right: MacroReference): number {
  if (left.name !== right.name) return left.name < right.name ? -1 : 1;
  return (left.arity ?? Number.MAX_SAFE_INTEGER) - (right.arity ?? Number.MAX_SAFE_INTEGER);
}
