import { isAtom, type Expression, type Model, type ModuleContext, type Shape } from '@erlint/sdk';
import { headOf, isClause, type Arm, type Choice } from './choice.js';
import { withRecordTests } from './record-tests.js';
import { flawIn, type SegmentFlaw } from './segments.js';
import { ANY, asCompilerKnows, isAny, partsOf } from './shapes.js';

/** Why an arm is never taken. */
export type Loss = { readonly arm: Arm } & (
  | { readonly why: 'contradiction' | 'misfit' | 'guard' | 'notBoolean' | 'booleansTaken' }
  | { readonly why: 'segment'; readonly flaw: SegmentFlaw }
  | { readonly why: 'caughtAll'; readonly by: Arm }
);

/** An arm that may be taken, with what it asks beyond what is known of the subject. */
export interface Row {
  readonly arm: Arm;
  readonly asked: readonly Shape[];
  /** Whether its conditions hold, where that has been settled already. */
  readonly holds: boolean | undefined;
}

export interface Outcome {
  readonly lost: readonly Loss[];
  readonly open: readonly Row[];
  /** A choice on a constant is taken to be meant, as with a macro for a setting. */
  readonly isOnConstant: boolean;
  /** Whether the first open arm is sure to be taken. */
  readonly isSettled: boolean;
}

/** Which arms of a choice the compiler sees to be dead, by what is known of the subject and by their own heads. */
export function outcomeOf({ subject, arms }: Choice, context: ModuleContext): Outcome {
  const { model } = context;
  const known = subject ? asCompilerKnows(model.shapeOf(subject)) : ANY;
  const lost: Loss[] = [];
  let rows = arms.map((arm) => rowOf(arm, context));
  if (rows.some(contradicts))
    rows = sift(rows, lost, (row) => (contradicts(row) ? 'contradiction' : undefined));
  if (subject && isBooleanTest(subject, context)) rows = siftBooleans(rows, lost, model);
  if (known !== ANY) {
    rows = sift(rows, lost, ({ asked: [shape = ANY] }) =>
      model.fits(shape, known) === false ? 'misfit' : undefined,
    );
    rows = rows.map((row) => ({ ...row, asked: beyond(known, row.asked[0] ?? ANY) }));
  }

  const open: Row[] = [];
  let catchAll: Row | undefined;
  for (const row of rows) {
    const { arm, asked } = row;
    if (catchAll) {
      lost.push({ arm, why: 'caughtAll', by: catchAll.arm });
      continue;
    }
    const flaw = flawIn(asked, model);
    const takesAll = asked.every(isAny);
    const mayBeSettled = takesAll || known !== ANY || (isClause(arm) && arm.guards.length > 0);
    const holds = row.holds ?? (mayBeSettled ? model.conditionsHold(headOf(arm)) : undefined);
    if (flaw) lost.push({ arm, why: 'segment', flaw });
    else if (holds === false) lost.push({ arm, why: 'guard' });
    else open.push(row);
    if (takesAll && holds === true) catchAll = row;
  }
  const isSettled = catchAll !== undefined && open.length === 1;
  return { lost, open, isOnConstant: known.kind === 'constant', isSettled };
}

function rowOf(arm: Arm, context: ModuleContext): Row {
  const { model } = context;
  const asked = model.shapesAskedBy(headOf(arm));
  const moved = arm.type === 'clause' ? withRecordTests(arm, asked, context) : undefined;
  if (arm.type !== 'clause' || !moved) return { arm, asked, holds: undefined };
  const isUnconditional = moved.isSpent && model.conditionsHold({ ...arm, guards: [] }) === true;
  return { arm, asked: moved.asked, holds: isUnconditional || undefined };
}

function contradicts({ asked }: Row): boolean {
  return asked.some(({ kind }) => kind === 'none');
}

function sift(
  rows: readonly Row[],
  lost: Loss[],
  judge: (row: Row) => 'contradiction' | 'misfit' | undefined,
): Row[] {
  return rows.filter((row) => {
    const why = judge(row);
    if (why) lost.push({ arm: row.arm, why });
    return why === undefined;
  });
}

/** What a pattern that fits a known value asks of each part that is not known. */
function beyond(known: Shape, asked: Shape): Shape[] {
  if (known.kind === 'constant') return holdsMapOrBinary(asked) ? [asked] : [ANY];
  const parts = partsOf(known);
  if (!parts) return [asked];
  const askedParts = partsOf(asked);
  return parts.flatMap((part, index) => beyond(part, askedParts?.[index] ?? (isAny(asked) ? ANY : asked)));
}

/** The compiler does not try such a pattern on a constant. */
function holdsMapOrBinary(shape: Shape): boolean {
  if (shape.kind === 'tuple' || shape.kind === 'cons') return partsOf(shape)?.some(holdsMapOrBinary) ?? false;
  return shape.kind !== 'any' && shape.kind !== 'constant';
}

const BOOLEAN_OPERATORS = new Set([
  '==',
  '/=',
  '=<',
  '<',
  '>=',
  '>',
  '=:=',
  '=/=',
  'and',
  'or',
  'xor',
  'not',
]);

/** The only type that the compiler knows is that of a comparison, a type test or a strict boolean operator. */
export function isBooleanTest(node: Expression, { resolveCall, release }: ModuleContext): boolean {
  if (node.type === 'binaryOp' || node.type === 'unaryOp') return BOOLEAN_OPERATORS.has(node.operator);
  const target = node.type === 'call' ? resolveCall(node) : undefined;
  if (target?.module !== 'erlang') return false;
  const { name, arity } = target;
  return BOOLEAN_OPERATORS.has(name) || (name.startsWith('is_') && release.isTypeTest(name, arity));
}

/** The compiler reads on only until a clause has a guard or a variable. */
function siftBooleans(rows: readonly Row[], lost: Loss[], model: Model): Row[] {
  const seen = new Set<boolean>();
  const kept: Row[] = [];
  for (const [index, row] of rows.entries()) {
    const {
      arm,
      asked: [shape = ANY],
    } = row;
    const term = shape.kind === 'constant' ? shape.term : undefined;
    if (seen.size === 2) {
      lost.push({ arm, why: 'booleansTaken' });
    } else if (shape.kind === 'any' || shape.kind === 'opaque' || !isPlain(arm, model)) {
      return [...kept, ...rows.slice(index)];
    } else if (!isAtom(term, 'true', 'false')) {
      lost.push({ arm, why: 'notBoolean' });
    } else if (seen.has(isAtom(term, 'true'))) {
      lost.push({ arm, why: 'booleansTaken' });
    } else {
      seen.add(isAtom(term, 'true'));
      kept.push(row);
    }
  }
  return kept;
}

function isPlain(arm: Arm, model: Model): boolean {
  const pattern = arm.type === 'clause' ? arm.patterns[0] : headOf(arm);
  return pattern?.type !== 'match' && model.conditionsHold(headOf(arm)) === true;
}
