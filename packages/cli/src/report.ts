import { createFolder } from '@erlint/config';
import { ErlintError } from '@erlint/core';
import { describeSystemError, isError, type FileReport } from '@erlint/runner/reporting';
import { writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { ExitStatus } from './exit-status.js';
import { findingsOf, type Report } from './formats/formatter.js';
import { loadFormatter, type FormatName } from './formats/index.js';
import { statisticsOf } from './formats/statistics.js';
import { print, printAside, printError } from './output.js';
import { PLAIN_SCREEN, screenOf } from './terminal.js';
import { plural } from './text.js';

export interface ReportFlags {
  readonly format: FormatName;
  readonly outputFile?: string | undefined;
  readonly quiet?: boolean | undefined;
  readonly statistics?: boolean | undefined;
  readonly maxWarnings?: number | undefined;
}

const BATCH_LENGTH = 32_768;

/** Writes the report where the flags say, or else to `stream`, and gives the status that goes with it. */
export async function deliver(
  report: Report,
  flags: ReportFlags,
  stream: 'stdout' | 'stderr' = 'stdout',
): Promise<ExitStatus> {
  const format = await loadFormatter(flags.format);
  const { quiet, statistics } = flags;
  const shown = { ...report, statistics, files: quiet ? report.files.map(errorsOnly) : report.files };
  if (flags.outputFile !== undefined) save(flags.outputFile, [...format(shown, PLAIN_SCREEN)].join(''));
  else inBatches(format(shown, screenOf(stream)), stream === 'stdout' ? print : printAside);
  // A report for a program stays whole.
  if (statistics && flags.format !== 'pretty')
    printAside(
      statisticsOf(findingsOf(shown))
        .map((line) => `${line}\n`)
        .join(''),
    );

  report.failures.forEach(printError);
  if (report.failures.length > 0) return ExitStatus.failure;

  const { maxWarnings = Infinity } = flags;
  const findings = findingsOf(report);
  const warnings = findings.filter(({ severity }) => severity === 'warning').length;
  if (warnings > maxWarnings)
    printError(`${plural(warnings, 'warning')}, and --max-warnings allows ${maxWarnings}`);
  return warnings > maxWarnings || findings.some(isError) ? ExitStatus.findings : ExitStatus.ok;
}

function inBatches(pieces: Iterable<string>, write: (text: string) => void): void {
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH_LENGTH) continue;
    write(batch);
    batch = '';
  }
  write(batch);
}

function errorsOnly({ path, diagnostics }: FileReport): FileReport {
  return { path, diagnostics: diagnostics.filter(isError) };
}

function save(path: string, text: string): void {
  try {
    createFolder(dirname(path));
    writeFileSync(path, text);
  } catch (error) {
    throw new ErlintError(`${path}: cannot write the report: ${describeSystemError(error)}`);
  }
}
