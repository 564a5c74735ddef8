import type { Diagnostic, Severity } from '@erlint/core';

/** Where a finding is expected, on the line of code above its expectation unless that is `eof` or `file`. */
type Place = { readonly column: number; readonly end: number | undefined } | 'line' | 'eof' | 'file';

/** A line such as `%% ^^^ warning: unused-vars`. */
export interface Expectation {
  readonly place: Place;
  readonly severity: string;
  readonly rule: string;
  /** A part of the message. */
  readonly message: string;
  /** Of the code above it, in the file that is linted. */
  readonly line: number;
  /** Of the expectation itself, in the fixture. */
  readonly fixtureLine: number;
}

/** A finding, in the terms in which a fixture speaks of it. */
export interface Finding {
  readonly place: Place;
  readonly severity: Severity;
  readonly rule: string;
  readonly message: string;
  readonly line: number;
}

const LOOKS_LIKE_ONE = /^\s*%%\s*(?:\^|@(?:\d+|line|eof|file)\s+(?:warn|error))/;
const EXPECTATION = /^(\s*%%\s*)(\^+|@\w+)\s+(warning|error):\s*([^\s:]+)(?::\s*(.*?))?\s*$/;

export function isExpectation(text: string): boolean {
  return LOOKS_LIKE_ONE.test(text);
}

/** Undefined when the line is malformed. */
export function readExpectation(text: string, line: number, fixtureLine: number): Expectation | undefined {
  const [, indent = '', marker, severity = '', rule = '', message = ''] = EXPECTATION.exec(text) ?? [];
  return marker === undefined
    ? undefined
    : { place: readPlace(marker, indent.length + 1), severity, rule, message, line, fixtureLine };
}

function readPlace(marker: string, column: number): Place {
  const name = marker.slice(1);
  if (name === 'line' || name === 'eof' || name === 'file') return name;
  if (marker.startsWith('@')) return { column: Number(name), end: undefined };
  return { column, end: marker.length > 1 ? column + marker.length : undefined };
}

/** @param lines Those of the file that the finding is in. */
export function toFinding(diagnostic: Diagnostic, lines: readonly string[]): Finding {
  const { rule, severity, message, line, column, endLine, endColumn } = diagnostic;
  const finding = (place: Place, at: number): Finding => ({ place, severity, rule, message, line: at });
  if (line === null) return finding('file', 0);
  const text = lines[line - 1];
  if (text === undefined) return finding('eof', lines.length);
  if (column === null) return finding('line', line);
  const end = endLine !== null && endLine > line ? [...text].length + 1 : (endColumn ?? undefined);
  return finding({ column, end }, line);
}

export function meets(finding: Finding, expected: Expectation): boolean {
  if (finding.severity !== expected.severity || finding.rule !== expected.rule) return false;
  if (!finding.message.includes(expected.message)) return false;
  const { place } = expected;
  if (place === 'eof' || place === 'file') return finding.place === place;
  if (finding.line !== expected.line) return false;
  if (place === 'line' || typeof finding.place === 'string') return finding.place === place;
  return (
    finding.place.column === place.column && (place.end === undefined || finding.place.end === place.end)
  );
}

/** The line that would expect this finding. */
export function expectationFor({ place, severity, rule }: Finding): string {
  return `%%${markerFor(place)} ${severity}: ${rule}`;
}

function markerFor(place: Place): string {
  if (typeof place === 'string') return ` @${place}`;
  const indent = place.column - 1 - '%%'.length;
  if (indent < 0) return ` @${place.column}`;
  return ' '.repeat(indent) + '^'.repeat(Math.max(1, (place.end ?? 0) - place.column));
}
