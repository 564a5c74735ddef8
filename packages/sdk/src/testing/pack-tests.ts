import type { Pack } from '@erlint/core';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkExamples } from './examples.js';
import { expectationFor } from './expectation.js';
import { fail } from './failure.js';
import { readFixture } from './fixture.js';
import { describeProblems, runCase } from './run-case.js';

/** One test, for any test runner. */
export interface RuleTest {
  readonly name: string;
  /** Rejects when the test fails. */
  readonly run: () => Promise<void>;
}

/** Throws unless the pack's rules give the findings and fixes that the fixture expects, and no others. */
export function checkFixture(pack: Pack, fixture: string): void {
  checkCases(pack, Object.keys(pack.rules), fixture, 'fixture');
}

/**
 * The tests of a whole pack: each rule's examples, and each fixture below a folder.
 * `NAME.erl` is the fixture of the rule NAME, and a rule without one fails.
 */
export function packTests(pack: Pack, fixtures: string | URL): RuleTest[] {
  const folder = fixtures instanceof URL || fixtures.startsWith('file:') ? fileURLToPath(fixtures) : fixtures;
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.erl') && !path.split(/[\\/]/).includes('node_modules'))
    .sort()
    .map((path) => join(folder, path));
  const tested = new Set(paths.map(ruleOf));
  const rules = Object.keys(pack.rules);
  return [
    ...rules.map((rule) => test(`${rule}: examples`, () => checkExamples(pack, rule))),
    ...paths.map((path) => test(`${ruleOf(path)}: ${basename(path)}`, () => checkFile(pack, path))),
    ...rules
      .filter((rule) => !tested.has(rule))
      .map((rule) => test(`${rule}: fixture`, () => fail([`there is no ${rule}.erl below ${folder}`]))),
  ];
}

function test(name: string, check: () => void): RuleTest {
  return { name, run: () => Promise.resolve().then(check) };
}

/** A rule can have more fixtures, such as `NAME.macros.erl`. */
function ruleOf(path: string): string {
  return basename(path).replace(/\..*/, '');
}

function checkFile(pack: Pack, path: string): void {
  const origin = relative('.', path);
  const subjects = [ruleOf(path)];
  let text = readFileSync(path, 'utf8');
  if (process.env.ERLINT_UPDATE_FIXTURES) {
    const updated = withActualFindings(pack, subjects, text, origin);
    if (updated !== text) writeFileSync(path, (text = updated));
  }
  checkCases(pack, subjects, text, origin);
}

function checkCases(pack: Pack, subjects: readonly string[], text: string, origin: string): void {
  const problems = readFixture(text, origin).flatMap((fixture) =>
    describeProblems(fixture, runCase(pack, subjects, fixture)),
  );
  if (problems.length > 0) fail(problems);
}

function withActualFindings(pack: Pack, subjects: readonly string[], text: string, origin: string): string {
  const results = readFixture(text, origin).map((fixture) => runCase(pack, subjects, fixture));
  const stale = new Set(results.flatMap(({ missing }) => missing.map(({ fixtureLine }) => fixtureLine)));
  const surprises = results.flatMap(({ unexpected }) => unexpected);
  return text
    .split(/\r?\n/)
    .flatMap((line, index) => [
      ...(stale.has(index + 1) ? [] : [line]),
      ...surprises
        .filter(({ fixtureLine }) => fixtureLine === index + 1)
        .map(({ finding }) => expectationFor(finding)),
    ])
    .join(text.includes('\r\n') ? '\r\n' : '\n');
}
