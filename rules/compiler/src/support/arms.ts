import type { ModuleContext, Node, ProposedFix, ReportDetails } from '@erlint/sdk';
import { isClause, type Arm, type Choice } from './choice.js';

/** A clause as far as its arrow, or the pattern of a match. */
export function headSpan(arm: Arm): NonNullable<ReportDetails['at']> {
  const pattern =
    arm.type === 'clause' ? arm.patterns.at(-1) : arm.type === 'catchClause' ? arm.reason : arm.left;
  const last = (isClause(arm) ? arm.guards.at(-1)?.at(-1) : undefined) ?? pattern ?? arm;
  const { source, at } = arm;
  const closing =
    arm.start < (arm.type === 'clause' ? (arm.patterns[0]?.start ?? Infinity) : 0) && last === pattern;
  const bracket = closing ? /^\s*\)/.exec(source.text.slice(last.end, arm.end))?.[0].length : undefined;
  return { source, start: at, end: Math.max(at, last.end + (bracket ?? 0)) };
}

/** Takes out a clause that an earlier one shadows. That is safe for a copy; any other may be the one that was meant. */
export function removal(
  arm: Arm,
  by: Arm,
  { arms }: Choice,
  { textOf }: ModuleContext,
): ProposedFix | undefined {
  const before: Node | undefined = arms[arms.indexOf(arm) - 1];
  const gap = before && { source: arm.source, start: before.end, end: arm.start };
  // A comment between the clauses may be about either.
  if (!gap || !/^\s*;\s*$/.test(textOf(gap))) return undefined;
  const isCopy = textOf(arm) === textOf(by);
  return {
    title: 'Remove the clause',
    safe: isCopy,
    edits: [{ target: { ...gap, end: arm.end }, text: '' }],
  };
}
