import { formatPlace, isError, type Finding } from '@erlint/runner/reporting';
import { printableLines } from '../text.js';
import { findingsOf, fullMessage, type Report } from './formatter.js';

/** Workflow commands, which GitHub Actions turns into annotations. */
export function format(report: Report): string[] {
  return findingsOf(report).map(command);
}

function command(finding: Finding): string {
  const { file, line, column, endLine, endColumn } = finding;
  // GitHub takes columns only within one line, and counts the last one in.
  const hasColumns = column !== null && endColumn !== null && endLine === line;
  const properties = Object.entries({
    file,
    line,
    endLine,
    col: hasColumns ? column : null,
    endColumn: hasColumns ? Math.max(column, endColumn - 1) : null,
    title: `erlint (${finding.rule})`,
  }).flatMap(([name, value]) => (value === null ? [] : `${name}=${escape(String(value), /[%\r\n:,]/g)}`));
  // The job's log shows the message alone, so the place goes in there too.
  const message = escape(`${formatPlace(finding)}: ${fullMessage(finding)}`, /[%\r\n]/g);
  return `::${isError(finding) ? 'error' : 'warning'} ${properties.join(',')}::${message}\n`;
}

function escape(text: string, reserved: RegExp): string {
  return printableLines(text.replace(reserved, encodeURIComponent));
}
