import { Session, WatchedDisk, type ProjectRun, type SessionOptions } from '@erlint/runner';
import { describeFailure } from '../failure.js';
import { print, printError } from '../output.js';
import { terminalOf } from '../terminal.js';
import { plural } from '../text.js';
import type { LintFlags } from './flags.js';
import { reportRun } from './report-run.js';

const CLEAR_SCREEN = '\x1b[H\x1b[2J';

/** Reports again after each change that matters, until the user interrupts. */
export async function watch(options: SessionOptions, flags: LintFlags): Promise<never> {
  const disk = new WatchedDisk(options.cwd);
  const session = new Session(options, disk);
  let shown: string | undefined;
  for (;;) {
    const run = await lintWatched(session).catch(describeFailure);
    for (const path of session.loader.files()) disk.watchFile(path);

    const outcome =
      typeof run === 'string' ? run : JSON.stringify([run.files, run.notices, run.refusals, run.failures]);
    const linted = typeof run === 'string' ? 0 : run.linted;
    // A file that fails is linted every time, so it is no sign of a change.
    const isNews = typeof run !== 'string' && linted > 0 && run.failures.length + run.refusals.length === 0;
    if (outcome !== shown || isNews) {
      if (terminalOf('stdout')) print(CLEAR_SCREEN);
      if (typeof run === 'string') printError(run);
      else await reportRun(session, run, flags).catch((error: unknown) => printError(describeFailure(error)));
      if (disk.blindSpot) printError(disk.blindSpot);
      printError(`linted ${plural(linted, 'file')}; watching for changes`);
      shown = outcome;
    }
    session.invalidate(await disk.nextChanges());
  }
}

/** Workers read the disk on their own. Verifying their results puts all that they read under watch. */
async function lintWatched(session: Session): Promise<ProjectRun> {
  const run = await session.lint();
  if (run.linted === 0) return run;
  session.invalidate([]);
  return { ...(await session.lint()), linted: run.linted };
}
