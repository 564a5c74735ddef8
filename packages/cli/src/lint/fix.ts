import { writeFixes, type Session } from '@erlint/runner';
import type { ExitStatus } from '../exit-status.js';
import { print, printError } from '../output.js';
import type { LintFlags } from './flags.js';
import { reportRun } from './report-run.js';

/** Fixes the files, and reports what is left. */
export async function fixFiles(session: Session, flags: LintFlags): Promise<ExitStatus> {
  const fixes = await session.fix({ unsafe: flags.unsafeFixes });
  const { fixed, notices, failures } = writeFixes(fixes, session.options.cwd);
  notices.forEach(printError);
  session.invalidate([...fixes.keys()]);
  const run = await session.lint();
  return reportRun(session, { ...run, failures: [...run.failures, ...failures] }, flags, fixed);
}

/** Prints the fixed text, or the same text if there is nothing to fix, and reports what is left. */
export async function fixInput(
  session: Session,
  flags: LintFlags,
  path: string,
  input: Uint8Array,
): Promise<ExitStatus> {
  const [fix] = (await session.fix({ unsafe: flags.unsafeFixes })).values();
  for (const remark of fix?.remarks ?? []) printError(`${path}: ${remark}`);
  const needsBaseline = (fix?.change?.moves ?? []).length > 0;
  if (needsBaseline) printError(`${path}: not fixed, because its baseline would have to change too`);
  const change = needsBaseline ? undefined : fix?.change;
  const output = change?.after ?? input;
  print(output);
  session.setBuffer(path, output);
  return reportRun(session, await session.lint(), flags, change?.fixed);
}
