import type { Coverage, UncheckedModule } from '@erlint/runner/reporting';
import { printable } from '../text.js';

/** ` (2 only in part, 3 more left out)`, or nothing. */
export function shortfallOf({ checkedInPart, leftOut }: Coverage): string {
  const parts = [
    ...(checkedInPart.length > 0 ? [`${checkedInPart.length} only in part`] : []),
    ...(leftOut.length > 0 ? [`${leftOut.length} more left out`] : []),
  ];
  return parts.length > 0 ? ` (${parts.join(', ')})` : '';
}

/** A line for each module. */
export function listUnchecked({ checkedInPart, leftOut }: Coverage): string[] {
  const lines = (modules: readonly UncheckedModule[], fate: string): string[] =>
    modules.map(({ path, reasons }) => printable(`${path}: ${fate}: ${reasons.join('; ')}`));
  return [...lines(checkedInPart, 'checked in part'), ...lines(leftOut, 'left out')];
}
