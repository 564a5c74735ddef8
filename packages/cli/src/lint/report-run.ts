import { withDisplayPaths, type ProjectRun, type Session } from '@erlint/runner';
import { displayCoverage } from '@erlint/runner/reporting';
import type { ExitStatus } from '../exit-status.js';
import { listUnchecked } from '../formats/coverage.js';
import { printAside, printError } from '../output.js';
import { deliver } from '../report.js';
import { timingTable } from '../timing-table.js';
import type { LintFlags } from './flags.js';

export async function reportRun(
  session: Session,
  run: ProjectRun,
  flags: LintFlags,
  fixed = 0,
): Promise<ExitStatus> {
  const { cwd, timing } = session.options;
  const configurations = await Promise.all(run.files.map(({ path }) => session.configurationFor(path)));
  const summaryOf = (rule: string): string | undefined =>
    configurations.find(({ rules }) => rules.has(rule))?.rules.get(rule)?.docs.summary;
  const report = {
    files: withDisplayPaths(run.files, cwd),
    cwd,
    sources: session.sourceLines(),
    summaryOf,
    failures: [...run.refusals, ...run.failures],
    coverage: displayCoverage(run.coverage, cwd),
    listsUnchecked: flags.listUnchecked,
    fixed,
    baselined: run.baselined,
    canFix: true,
  };
  run.notices.forEach(printError);
  // The other formats have no place for the list.
  if (flags.listUnchecked && flags.format !== 'pretty') listUnchecked(report.coverage).forEach(printError);
  // With --fix, what came from standard input goes back to standard output.
  const status = await deliver(report, flags, flags.fix && flags.stdinFilename ? 'stderr' : 'stdout');
  if (timing) printAside(timingTable(run.timings));
  return status;
}
