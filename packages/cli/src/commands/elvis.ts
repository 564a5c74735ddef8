import { ConfigError } from '@erlint/config';
import { filesOfGroups } from '@erlint/config/elvis';
import { ErlintError } from '@erlint/core';
import { ELVIS_NAMES, translate } from '@erlint/elvis';
import { isWithin, withoutGitIgnored } from '@erlint/project';
import { Session, type SessionOptions } from '@erlint/runner';
import { existsSync } from 'node:fs';
import { devNull } from 'node:os';
import { resolve } from 'node:path';
import { findElvisConfig, type FoundConfig } from '../elvis/find-config.js';
import { parseElvisFlags, type ElvisFlags } from '../elvis/flags.js';
import { ExitStatus } from '../exit-status.js';
import { describeFailure } from '../failure.js';
import { fixFiles } from '../lint/fix.js';
import { reportRun } from '../lint/report-run.js';
import { printError } from '../output.js';
import { scheduling } from '../scheduling.js';

/** Elvis has one status for findings and for whatever kept it from looking. */
export async function run(args: readonly string[]): Promise<ExitStatus> {
  const flags = parseElvisFlags(args);
  try {
    return (await rock(flags)) === ExitStatus.ok ? ExitStatus.ok : ExitStatus.findings;
  } catch (error) {
    printError(describeFailure(error));
    return ExitStatus.findings;
  }
}

async function rock(flags: ElvisFlags): Promise<ExitStatus> {
  const cwd = process.cwd();
  const found = findElvisConfig(cwd, flags.config);
  if (!found)
    throw new ErlintError(
      `found no configuration for Elvis in ${flags.config ?? 'elvis.config or rebar.config'}`,
    );
  const { baseline, cache, otp, timing, jobs = flags.parallel || undefined } = flags;
  const failsOnFindings = flags.warningsAsErrors
    ? flags.warningsAsErrors === 'true'
    : found.config.failsOnFindings;
  const config = translate({ ...found.config, failsOnFindings }, cwd);
  const elvisFiles = filesToCheck(found, flags.files, cwd);
  const options: SessionOptions = {
    cwd,
    config,
    elvisFiles,
    baseline,
    cache,
    otp,
    timing,
    jobs,
    ...scheduling(),
  };
  if (flags.writeBaseline)
    return (await import('./baseline.js')).record({ ...options, paths: flags.files }, false, (rule) =>
      ELVIS_NAMES.has(rule),
    );

  const session = new Session(options);
  if (flags.diff) return (await import('../lint/diff.js')).showDiff(session, flags.unsafeFixes);
  const format = flags.format ?? flags.outputFormat ?? (found.config.isParsable ? 'parsable' : 'pretty');
  const isSilent = flags.quiet ?? (found.config.isSilent && !flags.format);
  const report = {
    ...flags,
    format,
    quiet: false,
    outputFile: flags.outputFile ?? (isSilent ? devNull : undefined),
  };
  return flags.fix ? fixFiles(session, report) : reportRun(session, await session.lint(), report);
}

function filesToCheck(found: FoundConfig, named: readonly string[], cwd: string): string[] {
  const missing = named.find((path) => !existsSync(resolve(cwd, path)));
  if (missing !== undefined) throw new ErlintError(`${missing}: no such file`);
  const { files, emptyGroups } = filesOfGroups(found, cwd);
  if (emptyGroups.length > 0) throw new ConfigError(emptyGroups, cwd);
  const paths = files.map((path) => resolve(cwd, path));
  const wanted =
    named.length === 0
      ? paths
      : paths.filter((path) => named.some((each) => isWithin(resolve(cwd, each), path)));
  if (wanted.length === 0) printError('no file was checked, as the configuration names none of them');
  return withoutGitIgnored(wanted, cwd);
}
