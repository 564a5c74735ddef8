import { formatPlace, type Finding } from './findings.js';
import type { FileResult } from './linters/linter.js';

/** Leaves one finding for each thing that the project lacks, such as a dependency, however many includes it fails. */
export function withOneFindingPerCause(results: readonly FileResult[]): FileResult[] {
  const byCause = new Map<string, Finding[]>();
  for (const { diagnostics, advice = [] } of results) {
    for (const cause of new Set(advice)) {
      byCause.set(cause, [
        ...(byCause.get(cause) ?? []),
        ...diagnostics.filter(({ help }) => help === cause),
      ]);
    }
  }
  const settle = (finding: Finding): Finding[] => {
    const [first = finding, ...others] = byCause.get(finding.help ?? '') ?? [];
    if (finding !== first) return [];
    const more = new Set(others.map(formatPlace)).add(formatPlace(first)).size - 1;
    if (more === 0) return [finding];
    return [
      {
        ...finding,
        help: `${finding.help ?? ''} (it is needed in ${more} more place${more === 1 ? '' : 's'})`,
      },
    ];
  };
  return results.map((result) =>
    result.advice?.length ? { ...result, diagnostics: result.diagnostics.flatMap(settle) } : result,
  );
}
