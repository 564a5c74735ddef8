import { formatPlace, isError, type FileReport, type Finding } from '@erlint/runner/reporting';
import { printableLines } from '../text.js';
import { findingsOf, fullMessage, type Report } from './formatter.js';

type Attributes = Readonly<Record<string, string | number>>;

/** JUnit XML: a suite for each file, with a failed case for each finding or else one that passed. */
export function format(report: Report): string[] {
  const tests = report.files.reduce((sum, file) => sum + caseCount(file), 0);
  const totals = { name: 'erlint', tests, failures: findingsOf(report).length, errors: 0 };
  const lines = element('testsuites', totals, report.files.flatMap(suite));
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...lines].map((line) => `${line}\n`);
}

function caseCount(file: FileReport): number {
  return Math.max(file.diagnostics.length, 1);
}

function suite(file: FileReport): string[] {
  const { path, diagnostics } = file;
  const passed = element('testcase', { name: 'erlint', classname: path }, []);
  const cases = diagnostics.length === 0 ? passed : failedCases(file);
  return element(
    'testsuite',
    { name: path, tests: caseCount(file), failures: diagnostics.length, errors: 0 },
    cases,
  );
}

function failedCases({ path, diagnostics }: FileReport): string[] {
  const seen = new Map<string, number>();
  return diagnostics.flatMap((finding) => {
    // Readers keep only one of the cases that share a name.
    const title = `${finding.rule} at ${formatPlace(finding)}`;
    const count = (seen.get(title) ?? 0) + 1;
    seen.set(title, count);
    const name = count === 1 ? title : `${title} (${count})`;
    return element('testcase', { name, classname: path }, [failure(finding)]);
  });
}

function failure(finding: Finding): string {
  const tag = openTag('failure', { message: finding.message, type: isError(finding) ? 'error' : 'warning' });
  return `${tag}>${escape(`${formatPlace(finding)}: ${fullMessage(finding)}`)}</failure>`;
}

function element(name: string, attributes: Attributes, children: readonly string[]): string[] {
  const tag = openTag(name, attributes);
  if (children.length === 0) return [`${tag}/>`];
  return [`${tag}>`, ...children.map((child) => `  ${child}`), `</${name}>`];
}

function openTag(name: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes).map(([key, value]) => `${key}="${escape(String(value))}"`);
  return `<${name} ${pairs.join(' ')}`;
}

function escape(text: string): string {
  // XML 1.0 has no way to write most control characters, U+FFFE or U+FFFF.
  return printableLines(text)
    .replace(/[\ufffe\uffff]/g, '\ufffd')
    .replace(/[&<>"\t\n]/g, (char) => `&#${char.charCodeAt(0)};`);
}
