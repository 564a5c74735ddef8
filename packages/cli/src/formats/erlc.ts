import { formatPlace, isError } from '@erlint/runner/reporting';
import { sep } from 'node:path';
import { printable } from '../text.js';
import { findingsOf, type Report } from './formatter.js';

/** One line for each finding, as editors expect of the compiler. */
export function format(report: Report): string[] {
  const here = report.cwd + sep;
  return findingsOf(report).map((finding) => {
    const file = finding.file.startsWith(here) ? finding.file.slice(here.length) : finding.file;
    const label = isError(finding) ? '' : 'Warning: ';
    return `${printable(`${formatPlace({ ...finding, file })}: ${label}${finding.message}`)}\n`;
  });
}
