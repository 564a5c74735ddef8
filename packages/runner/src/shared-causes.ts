import { NOT_CHECKED } from '@erlint/core';
import type { Finding } from './findings.js';
import type { FileResult } from './linters/linter.js';

/** Leaves one `not-checked` for each cause, with the number of modules that it touches. */
export function withOneFindingPerCause(results: readonly FileResult[]): FileResult[] {
  const keyOf = ({ severity, message }: Finding): string => `${severity} ${message}`;
  const byCause = new Map<string, Finding[]>();
  for (const { diagnostics, obstacles } of results) {
    for (const finding of obstacles ? diagnostics.filter(({ rule }) => rule === NOT_CHECKED) : []) {
      if (byCause.get(keyOf(finding))?.push(finding) === undefined) byCause.set(keyOf(finding), [finding]);
    }
  }
  const settle = (finding: Finding): Finding | [] => {
    const all = finding.rule === NOT_CHECKED ? byCause.get(keyOf(finding)) : undefined;
    if (all === undefined) return finding;
    const message = `${finding.message} (${all.length} module${all.length === 1 ? '' : 's'})`;
    return finding === all[0] ? { ...finding, message } : [];
  };
  return results.map((result) =>
    result.obstacles ? { ...result, diagnostics: result.diagnostics.flatMap(settle) } : result,
  );
}
