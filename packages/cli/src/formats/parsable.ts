import { printable } from '../text.js';
import { findingsOf, type Report } from './formatter.js';

/** Elvis's lines, in which -1 stands for no line. */
export function format(report: Report): string {
  const lines = findingsOf(report).map(({ file, line, column, rule, elvis = rule, message }) => {
    const place = line === null ? '' : `At line ${line}, column ${column ?? 1}, `;
    return `${printable(`${file}:${line ?? -1}:${elvis}:${place}${message}.`)}\n`;
  });
  return lines.join('');
}
