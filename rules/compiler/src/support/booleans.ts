import { isAtom, type Expression, type Model, type ModuleContext } from '@erlint/sdk';
import { headOf, type Arm } from './choice.js';
import type { Row } from './outcome.js';
import { ANY } from './shapes.js';

const OPERATORS = new Set(['==', '/=', '=<', '<', '>=', '>', '=:=', '=/=', 'and', 'or', 'xor', 'not']);

/** The only type that the compiler knows is that of a comparison, a type test or a strict boolean operator. */
export function isBooleanTest(node: Expression, { resolveCall, release }: ModuleContext): boolean {
  if (node.type === 'atom') return node.value === 'true' || node.value === 'false';
  if (node.type === 'binaryOp' || node.type === 'unaryOp') return OPERATORS.has(node.operator);
  const target = node.type === 'call' ? resolveCall(node) : undefined;
  if (target?.module !== 'erlang') return false;
  const { name, arity } = target;
  return OPERATORS.has(name) || (name.startsWith('is_') && release.isTypeTest(name, arity));
}

/** The arms that no boolean reaches. The compiler reads on only until a clause has a guard or a variable. */
export function judgeBooleans(
  rows: readonly Row[],
  model: Model,
): { faults: ReadonlyMap<Row, 'notBoolean' | 'booleansTaken'>; isKept: boolean } {
  const faults = new Map<Row, 'notBoolean' | 'booleansTaken'>();
  const seen = new Set<boolean>();
  for (const row of rows) {
    const [shape = ANY] = row.asked;
    const term = shape.kind === 'constant' ? shape.term : undefined;
    if (seen.size === 2) faults.set(row, 'booleansTaken');
    else if (shape.kind === 'any' || shape.kind === 'opaque' || !isPlain(row.arm, model)) break;
    else if (!isAtom(term, 'true', 'false')) faults.set(row, 'notBoolean');
    else if (seen.has(isAtom(term, 'true'))) faults.set(row, 'booleansTaken');
    else seen.add(isAtom(term, 'true'));
  }
  return { faults, isKept: seen.size < 2 };
}

function isPlain(arm: Arm, model: Model): boolean {
  if (arm.type === 'clause' && arm.guards.length > 0) return false;
  const pattern = arm.type === 'clause' ? arm.patterns[0] : headOf(arm);
  return (
    pattern?.type === 'atom' || (pattern?.type !== 'match' && model.conditionsHold(headOf(arm)) === true)
  );
}
