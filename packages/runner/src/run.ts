import { coverageOf, type Coverage, type UncheckedModule } from './coverage.js';
import type { FileReport } from './findings.js';
import type { FileResult } from './linters/linter.js';
import { addTime, type Timings } from './timings.js';

export interface Run {
  /** Every file that was checked, clean or not. */
  readonly files: readonly FileReport[];
  readonly coverage: Coverage;
  /** What the user should hear, though it is no finding and no failure. */
  readonly notices: readonly string[];
  /** Why files could not be checked at all. */
  readonly refusals: readonly string[];
  /** Rules that threw, and faults of our own. */
  readonly failures: readonly string[];
  /** Added up over all threads. Empty unless timing was asked for. */
  readonly timings: Timings;
}

export function summarise(
  results: readonly FileResult[],
  notices: Iterable<string>,
  leftOut: readonly UncheckedModule[] = [],
): Run {
  const timings: Timings = new Map();
  for (const result of results) result.timings?.forEach((time, name) => addTime(timings, name, time));
  return {
    files: results
      .filter(({ refusal }) => refusal === undefined)
      .map(({ path, diagnostics }) => ({ path, diagnostics })),
    coverage: coverageOf(results, leftOut),
    notices: [...new Set([...notices, ...results.flatMap((result) => result.notices ?? [])])],
    refusals: [...new Set(results.flatMap(({ refusal }) => refusal ?? []))],
    failures: results.flatMap(({ failures }) => failures),
    timings,
  };
}
