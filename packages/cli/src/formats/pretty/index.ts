import type { Finding } from '@erlint/runner/reporting';
import { plural } from '../../text.js';
import { listUnchecked, shortfallOf } from '../coverage.js';
import { findingsOf, type Report, type Screen } from '../formatter.js';
import { statisticsOf } from '../statistics.js';
import { drawFinding } from './finding.js';
import { createPalette, type Palette } from './palette.js';

/** For people: each finding with its source, then a count. */
export function* format(report: Report, { colour, columns }: Screen): Generator<string> {
  if (report.files.length === 0 && report.failures.length > 0) return;
  const palette = createPalette(colour);
  const findings = findingsOf(report);
  const canvas = { palette, columns, sources: report.sources };
  if (report.statistics) yield paragraph(statisticsOf(findings));
  else for (const finding of findings) yield `${drawFinding(finding, canvas)}\n\n`;
  if (report.coverage && report.listsUnchecked) yield paragraph(listUnchecked(report.coverage));
  const closing = [
    ...(report.fixed ? [palette.success(`Fixed ${plural(report.fixed, 'problem')}.`)] : []),
    ...caveats(report).map((line) => palette.faint(line)),
    count(findings, report, palette),
    ...(report.baselined
      ? [palette.faint(`The baseline hides ${plural(report.baselined, 'known problem')}.`)]
      : []),
    ...(findings.some((finding) => finding.treatedAsError) ? [WARNINGS_AS_ERRORS] : []),
    ...(report.canFix ? offerOfFixes(findings) : []),
  ];
  yield `${closing.join('\n')}\n`;
}

function paragraph(lines: readonly string[]): string {
  return lines.length === 0 ? '' : `${lines.join('\n')}\n\n`;
}

const WARNINGS_AS_ERRORS = "The compiler's warnings count as errors, because warnings_as_errors is set.";

function caveats({ coverage, listsUnchecked }: Report): string[] {
  if (coverage === undefined) return [];
  const { assumedRelease } = coverage;
  return [
    ...(assumedRelease === undefined
      ? []
      : [`OTP ${assumedRelease} is assumed: set "otp" in the configuration, or give --otp.`]),
    ...(listsUnchecked || shortfallOf(coverage) === ''
      ? []
      : ['--list-unchecked names the modules that were not checked in full.']),
  ];
}

function count(findings: readonly Finding[], report: Report, palette: Palette): string {
  const checked = `Checked ${plural(report.files.length, 'file')}${report.coverage ? shortfallOf(report.coverage) : ''}`;
  if (findings.length === 0) {
    return report.failures.length > 0
      ? `${checked}, but not in full.`
      : `${checked}: ${palette.success('no problems')}.`;
  }
  const counts = (['error', 'warning'] as const).flatMap((severity) => {
    const { length } = findings.filter((finding) => finding.severity === severity);
    return length === 0 ? [] : palette[severity](plural(length, severity));
  });
  return `${checked}: ${counts.join(', ')}.`;
}

function offerOfFixes(findings: readonly Finding[]): string[] {
  const safe = findings.filter((finding) => finding.fix?.safe === true).length;
  const unsafe = findings.filter((finding) => finding.fix?.safe === false).length;
  if (safe === 0) return unsafe === 0 ? [] : [`${unsafe} can be fixed with --fix --unsafe-fixes.`];
  return [
    `${safe} can be fixed with --fix${unsafe === 0 ? '' : `, and ${unsafe} more with --unsafe-fixes`}.`,
  ];
}
