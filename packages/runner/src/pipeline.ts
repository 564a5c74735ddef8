// A run, stage by stage. Each hands its result to the next.
import type { FileResult, Order } from './linters/linter.js';
import { summarise, type Run } from './run.js';
import { withOneFindingPerCause } from './shared-causes.js';
import { withConclusions } from './stages/conclude.js';
import { discover } from './stages/discover.js';
import { withIncluders } from './stages/includers.js';
import type { Results } from './stages/results.js';
import { addTime, stopwatch, type Timings } from './timings.js';

export interface Checked {
  /** Each with its own `not-checked`, which a fix would otherwise seem to bring. */
  readonly results: readonly FileResult[];
  /** Before any baseline. */
  readonly run: Run;
  /** Every file whose configuration had a say. */
  readonly consulted: readonly string[];
}

/** Checks these files, or else all that the workspace was opened for. */
export async function checkProject(
  results: Results,
  files: readonly string[] | undefined,
  order?: Order,
): Promise<Checked> {
  const timings: Timings | undefined = results.linter.setup.timing ? new Map() : undefined;
  const lap = stopwatch(timings);
  const plan = await discover(results.linter, files);
  lap('(find files)');
  const alone = await results.of(plan.files, order);
  const together = await withConclusions(alone, { results, coversHeader: plan.coversHeader, timings });
  const { whole, notices } = await withIncluders(together, plan.namedHeaders, results);
  // An editor shows each file alone, so there each keeps its own.
  const settled = files ? whole : withOneFindingPerCause(whole);

  const run = summarise(settled, [...plan.notices, ...notices], plan.leftOut);
  timings?.forEach((time, phase) => addTime(run.timings, phase, time));
  return { results: whole, run, consulted: plan.consulted };
}
