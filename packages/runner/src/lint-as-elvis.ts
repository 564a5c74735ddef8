import { ELVIS_NAMES } from '@erlint/elvis';
import type { ProjectResults } from './lint-project.js';
import { isAskedFor } from './linters/check-alone.js';
import type { Snapshot } from './snapshot.js';
import type { Scheduling } from './workers/lint-all.js';

/** The results of those of the files that some rule is on for, each finding with Elvis's name for its rule. */
export async function lintAsElvis(
  snapshot: Snapshot,
  files: readonly string[],
  scheduling: Scheduling,
): Promise<ProjectResults> {
  const configurations = await snapshot.linter.loader.forFiles(files);
  const wanted = files.filter((path) => configurations.get(path)?.rulesFor(path).some(isAskedFor));
  const results = (await snapshot.resultsOf(wanted, scheduling)).map((result) => ({
    ...result,
    diagnostics: result.diagnostics.map((finding) => ({ ...finding, elvis: ELVIS_NAMES.get(finding.rule) })),
  }));
  return { results, notices: [], leftOut: [], timings: new Map() };
}
