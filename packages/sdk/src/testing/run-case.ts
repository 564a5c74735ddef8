import { applyFixes, type Diagnostic, type Pack } from '@erlint/core';
import { createTwoFilesPatch, OMIT_HEADERS } from 'diff';
import { posix } from 'node:path';
import { expectationFor, meets, toFinding, type Expectation, type Finding } from './expectation.js';
import { textOfLines, type FixtureCase, type FixtureFile } from './fixture.js';
import { Sandbox } from './sandbox.js';
import { fullName, setUp } from './setup.js';

export interface Surprise {
  readonly finding: Finding;
  /** The line of the fixture that it is on, which its expectation would go under. */
  readonly fixtureLine: number;
}

export interface CaseResult {
  readonly findings: readonly Finding[];
  readonly unexpected: readonly Surprise[];
  readonly missing: readonly Expectation[];
  /** What is wrong with the fixes, ready to print. */
  readonly fixProblems: readonly string[];
}

/** @param subjects The rules under test, unless the case names others. */
export function runCase(pack: Pack, subjects: readonly string[], fixture: FixtureCase): CaseResult {
  const texts = new Map(fixture.files.map(({ path, lines }) => [path, textOfLines(lines)]));
  const sandbox = new Sandbox(fixture.origin, texts, setUp(pack, subjects, fixture));
  const byFile = findingsByFile(fixture, sandbox);
  const compared = fixture.files.map((file) => compare(pack, file, byFile.get(file) ?? []));
  return {
    findings: [...byFile.values()].flat(),
    unexpected: compared.flatMap(({ unexpected }) => unexpected),
    missing: compared.flatMap(({ missing }) => missing),
    fixProblems: fixture.files
      .filter(({ path }) => sandbox.linted.includes(path))
      .flatMap((file) => checkFixes(file, sandbox).map((problem) => `${fixture.origin}:${problem}`)),
  };
}

export function describeProblems({ origin }: FixtureCase, result: CaseResult): string[] {
  return [
    ...result.unexpected.map(({ finding, fixtureLine }) => {
      const what = `unexpected ${finding.severity}: ${finding.message}`;
      return `${origin}:${fixtureLine}: ${what}\nTo expect it, write under that line:\n${expectationFor(finding)}`;
    }),
    ...result.missing.map(({ fixtureLine, severity, rule, message }) => {
      const saying = message && ` saying "${message}"`;
      return `${origin}:${fixtureLine}: missing ${severity} of ${rule}${saying}`;
    }),
    ...result.fixProblems,
  ];
}

function findingsByFile({ files }: FixtureCase, sandbox: Sandbox): Map<FixtureFile, Finding[]> {
  const byFile = new Map<FixtureFile, Finding[]>();
  const earlier = new Set<string>();
  const identity = (diagnostic: Diagnostic): string => JSON.stringify(diagnostic);
  for (const module of sandbox.linted) {
    // A finding in a header counts once, however many modules include it.
    const diagnostics = sandbox.lint(module).filter((diagnostic) => !earlier.has(identity(diagnostic)));
    for (const diagnostic of diagnostics) {
      earlier.add(identity(diagnostic));
      const home = files.find(({ path }) => path === posix.normalize(diagnostic.file));
      const file = home ?? files.find(({ path }) => path === module);
      if (!file) continue;
      const lines = file.lines.map(({ text }) => text);
      const finding = toFinding(home ? diagnostic : { ...diagnostic, line: null }, lines);
      byFile.set(file, [...(byFile.get(file) ?? []), finding]);
    }
  }
  return byFile;
}

function compare(
  pack: Pack,
  file: FixtureFile,
  findings: readonly Finding[],
): Pick<CaseResult, 'unexpected' | 'missing'> {
  const left = [...findings];
  // The most exacting first, so that a loose expectation does not take the finding of a strict one.
  const missing = file.expectations
    .toSorted((one, other) => other.message.length - one.message.length)
    .filter((expected) => {
      const named = { ...expected, rule: fullName(pack, expected.rule) };
      const index = left.findIndex((finding) => meets(finding, expected) || meets(finding, named));
      if (index >= 0) left.splice(index, 1);
      return index < 0;
    });
  const unexpected = left.map((finding) => ({
    finding,
    fixtureLine: file.lines[Math.max(finding.line - 1, 0)]?.number ?? file.fixtureLine,
  }));
  return { unexpected, missing };
}

/** Each problem begins with its line in the fixture. */
function checkFixes({ path, lines, outcomes, fixtureLine }: FixtureFile, sandbox: Sandbox): string[] {
  const text = textOfLines(lines);
  const lint = (version: string): Diagnostic[] => sandbox.lint(path, version);
  const diagnostics = lint(text);
  const safe = applyFixes({ text, lint, diagnostics });
  const all = applyFixes({ text, lint, diagnostics, unsafe: true });

  const rejections = [...safe.rejected, ...all.rejected].map(({ diagnostic, reason }) => {
    const line = lines[(diagnostic.line ?? 0) - 1]?.number ?? fixtureLine;
    return `${line}: the fix of ${diagnostic.rule} is unsound: ${reason}`;
  });
  const differences = outcomes.flatMap(({ kind, lines: wanted, fixtureLine: line }) => {
    const expected = kind === 'unchanged' ? text : textOfLines(wanted);
    const actual = (kind === 'fixed' ? safe : all).text;
    if (actual === expected) return [];
    const patch = createTwoFilesPatch('', '', expected, actual, '', '', { headerOptions: OMIT_HEADERS });
    return [`${line}: fixing gives another text (- expected, + actual):\n${patch}`];
  });
  return [...new Set(rejections), ...differences];
}
