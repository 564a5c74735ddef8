import { isError, withSlashes } from '@erlint/runner/reporting';
import { printableJson } from '../text.js';
import { fingerprinter } from './fingerprints.js';
import { findingsOf, type Report } from './formatter.js';

/** A GitLab Code Quality report. */
export function format(report: Report): string[] {
  const fingerprint = fingerprinter(report.sources);
  const issues = findingsOf(report).map((finding) => ({
    description: finding.message,
    check_name: finding.rule,
    fingerprint: fingerprint(finding),
    severity: isError(finding) ? 'major' : 'minor',
    location: { path: withSlashes(finding.file), lines: { begin: Math.max(finding.line ?? 1, 1) } },
  }));
  return [printableJson(issues), '\n'];
}
