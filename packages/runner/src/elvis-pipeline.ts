import { ELVIS_NAMES } from '@erlint/elvis';
import { isAskedFor } from './linters/check-alone.js';
import type { Checked } from './pipeline.js';
import { summarise } from './run.js';
import type { Results } from './stages/results.js';

/** Checks those of the files that some rule is on for, and gives each finding Elvis's name for its rule. */
export async function checkAsElvis(results: Results, files: readonly string[]): Promise<Checked> {
  const configurations = await results.linter.loader.forFiles(files);
  const wanted = files.filter((path) => configurations.get(path)?.rulesFor(path).some(isAskedFor));
  const named = (await results.of(wanted)).map((result) => ({
    ...result,
    diagnostics: result.diagnostics.map((finding) => ({ ...finding, elvis: ELVIS_NAMES.get(finding.rule) })),
  }));
  return { results: named, run: summarise(named, []), consulted: files };
}
