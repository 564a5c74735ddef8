import { keepLogsOutOfReport, Session } from '@erlint/runner';
import type { ExitStatus } from '../exit-status.js';
import { fixFiles, fixInput } from '../lint/fix.js';
import { parseLintFlags } from '../lint/flags.js';
import { reportRun } from '../lint/report-run.js';

export async function run(args: readonly string[]): Promise<ExitStatus> {
  const { flags, options } = parseLintFlags(args);
  keepLogsOutOfReport();
  if (flags.watch) return (await import('../lint/watch.js')).watch(options, flags);

  const session = new Session(options);
  if (flags.stdinFilename !== undefined) {
    const { buffer } = await import('node:stream/consumers');
    const input = await buffer(process.stdin);
    session.setBuffer(flags.stdinFilename, input);
    if (flags.fix && !flags.diff) return fixInput(session, flags, flags.stdinFilename, input);
  }
  if (flags.diff) return (await import('../lint/diff.js')).showDiff(session, flags.unsafeFixes);
  return flags.fix ? fixFiles(session, flags) : reportRun(session, await session.lint(), flags);
}
