import { isExpectation, readExpectation, type Expectation } from './expectation.js';
import { fail } from './failure.js';

export interface FixtureLine {
  readonly text: string;
  /** In the fixture, from 1. */
  readonly number: number;
}

const OUTCOMES = ['fixed', 'fixed unsafe', 'unchanged'] as const;

/** What fixing is expected to make of a file. */
export interface Outcome {
  readonly kind: (typeof OUTCOMES)[number];
  readonly fixtureLine: number;
  readonly lines: FixtureLine[];
}

export interface FixtureFile {
  readonly path: string;
  /** Where its section begins. */
  readonly fixtureLine: number;
  /** Without settings and expectations. */
  readonly lines: FixtureLine[];
  readonly expectations: Expectation[];
  readonly outcomes: Outcome[];
}

export interface FixtureCase {
  /** The fixture's name, for messages. */
  readonly origin: string;
  readonly name: string;
  readonly settings: Map<string, FixtureLine>;
  readonly files: FixtureFile[];
}

const CASE = /^%%% ===(?: +([^=].*?))?\s*$/;
const SECTION = /^%%% --- +([^-].*?)\s*$/;
const SETTING = /^%%% (otp|erlc|options|rules): *(.*?)\s*$/;
const MAIN_FILE = 'm.erl';

/** Splits a fixture into its cases. Settings above the first `%%% ===` hold for all of them. */
export function readFixture(text: string, origin: string): FixtureCase[] {
  const shared: FixtureLine[] = [];
  const named: { name: string; lines: FixtureLine[] }[] = [];
  for (const [index, line] of text
    .replace(/^\uFEFF/, '')
    .split(/\r?\n/)
    .entries()) {
    const heading = CASE.exec(line);
    if (heading) named.push({ name: heading[1] ?? `line ${index + 1}`, lines: [] });
    else (named.at(-1)?.lines ?? shared).push({ text: line, number: index + 1 });
  }
  const settings = shared.filter((line) => SETTING.test(line.text));
  const hasCode = shared.some((line) => /^\s*[^%\s]/.test(line.text) || isExpectation(line.text));
  return [
    ...(hasCode || named.length === 0 ? [readCase(origin, '', shared)] : []),
    ...named.map(({ name, lines }) => readCase(origin, name, [...settings, ...lines])),
  ];
}

function readCase(origin: string, name: string, lines: readonly FixtureLine[]): FixtureCase {
  const settings = new Map<string, FixtureLine>();
  let file = newFile(MAIN_FILE, lines.find((line) => !SETTING.test(line.text))?.number ?? 1);
  const files = [file];

  for (const line of lines) {
    const [, key, value = ''] = SETTING.exec(line.text) ?? [];
    const [, section] = SECTION.exec(line.text) ?? [];
    const kind = OUTCOMES.find((outcome) => outcome === section);
    if (key !== undefined) {
      settings.set(key, { text: value, number: line.number });
    } else if (kind) {
      file.outcomes.push({ kind, fixtureLine: line.number, lines: [] });
    } else if (section !== undefined) {
      if (!/\.\w+$/.test(section)) {
        fail([`${origin}:${line.number}: expected a file's name or one of: ${OUTCOMES.join(', ')}`]);
      }
      files.push((file = newFile(section, line.number)));
    } else {
      addLine(file, line, origin);
    }
  }
  const isUnused = (main: FixtureFile): boolean =>
    files.length > 1 && main.lines.length + main.expectations.length === 0;
  for (const section of files.flatMap((each) => [each, ...each.outcomes])) dropBlankEnd(section.lines);
  return { origin, name, settings, files: files.filter((each, index) => index > 0 || !isUnused(each)) };
}

function newFile(path: string, fixtureLine: number): FixtureFile {
  return { path, fixtureLine, lines: [], expectations: [], outcomes: [] };
}

function addLine(file: FixtureFile, line: FixtureLine, origin: string): void {
  const { lines } = file.outcomes.at(-1) ?? file;
  if (!isExpectation(line.text)) {
    if (lines.length > 0 || line.text.trim() !== '') lines.push(line);
    return;
  }
  const expectation = lines === file.lines && readExpectation(line.text, lines.length, line.number);
  if (!expectation) {
    const form = '"%% ^^^ warning: RULE" or "%% ^^^ error: RULE", under a line of code that is linted';
    fail([`${origin}:${line.number}: an expectation reads ${form}`]);
  }
  file.expectations.push(expectation);
}

function dropBlankEnd(lines: FixtureLine[]): void {
  while (lines.at(-1)?.text.trim() === '') lines.pop();
}

export function textOfLines(lines: readonly FixtureLine[]): string {
  return lines.map(({ text }) => `${text}\n`).join('');
}
