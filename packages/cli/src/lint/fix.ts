import { writeFixes, type FileFix, type ProjectRun, type Session } from '@erlint/runner';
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
  const run = withoutFailedFixes(await session.lint(), fixes);
  return reportRun(session, { ...run, failures: [...run.failures, ...failures] }, flags, fixed);
}

/** Prints the fixed text, or the same text if there is nothing to fix, and reports what is left. */
export async function fixInput(
  session: Session,
  flags: LintFlags,
  path: string,
  input: Uint8Array,
): Promise<ExitStatus> {
  const fixes = await session.fix({ unsafe: flags.unsafeFixes });
  const [fix] = fixes.values();
  for (const remark of fix?.remarks ?? []) printError(`${path}: ${remark}`);
  const needsBaseline = (fix?.change?.moves ?? []).length > 0;
  if (needsBaseline) printError(`${path}: not fixed, because its baseline would have to change too`);
  const change = needsBaseline ? undefined : fix?.change;
  const output = change?.after ?? input;
  print(output);
  session.setBuffer(path, output);
  return reportRun(session, withoutFailedFixes(await session.lint(), fixes), flags, change?.fixed);
}

/** The report does not offer again what was just thrown away. */
function withoutFailedFixes(run: ProjectRun, fixes: ReadonlyMap<string, FileFix>): ProjectRun {
  const files = run.files.map(({ path, diagnostics }) => ({
    path,
    diagnostics: diagnostics.map(({ fix, ...finding }) =>
      fix === undefined || fixes.get(path)?.thrownAway?.includes(finding.rule)
        ? finding
        : { ...finding, fix },
    ),
  }));
  return { ...run, files };
}
