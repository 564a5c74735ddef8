import type { ModuleContext, Shape } from '@erlint/sdk';
import { isBooleanTest, judgeBooleans } from './booleans.js';
import { headOf, isClause, type Arm, type Choice } from './choice.js';
import { withRecordTests } from './record-tests.js';
import { flawIn, type SegmentFlaw } from './segments.js';
import { ANY, asCompilerKnows, isAny, partsOf } from './shapes.js';

/** Why an arm is never taken. */
export type Loss = { readonly arm: Arm } & (
  | { readonly why: 'contradiction' | 'misfit' | 'guard' }
  /** Unless both booleans have a clause, the compiler warns of such an arm and keeps it. */
  | { readonly why: 'notBoolean' | 'booleansTaken'; readonly isKept: boolean }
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

const NEVER_MADE: Outcome = { lost: [], open: [], isOnConstant: false, isSettled: false };

/** Which arms of a choice the compiler sees to be dead, by what is known of the subject and by their own heads. */
export function outcomeOf({ node, subject, arms }: Choice, context: ModuleContext): Outcome {
  const { model } = context;
  const shape = subject ? model.shapeOf(subject) : ANY;
  if (shape.kind === 'none' && !shape.reason) return NEVER_MADE;
  const known = asCompilerKnows(shape);
  const lost: Loss[] = [];
  let rows = arms.map((arm) => rowOf(arm, context));
  if (rows.some(contradicts))
    rows = sift(rows, lost, (row) => (contradicts(row) ? 'contradiction' : undefined));
  if (subject && node.type !== 'try' && isBooleanTest(subject, context)) {
    const { faults, isKept } = judgeBooleans(rows, model);
    for (const [{ arm }, why] of faults) lost.push({ arm, why, isKept });
    if (!isKept) rows = rows.filter((row) => !faults.has(row));
  }
  if (known !== ANY) {
    rows = sift(rows, lost, ({ asked: [asked = ANY] }) =>
      model.fits(asked, known) === false ? 'misfit' : undefined,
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
  const guards = moved.tests.length > 0 ? [moved.tests] : [];
  return { arm, asked: moved.asked, holds: model.conditionsHold({ ...arm, guards }) };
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
