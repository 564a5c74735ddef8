import { printable } from '../text.js';
import { findingsOf, type Report } from './formatter.js';

/** Elvis's lines, in which -1 stands for no line. */
export function* format(report: Report): Generator<string> {
  for (const { file, line, column, rule, elvis = rule, message } of findingsOf(report)) {
    const place = line === null ? '' : `At line ${line}, column ${column ?? 1}, `;
    yield `${printable(`${file}:${line ?? -1}:${elvis}:${place}${message}.`)}\n`;
  }
}
