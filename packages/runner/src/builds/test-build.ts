import { inOrderFor, NOT_CHECKED, type Build } from '@erlint/core';
import { formatTerm, type ParsedModule } from '@erlint/syntax';
import { formatPlace, isError, type Finding } from '../findings.js';
import type { TestOnlyCode } from '../linters/linter.js';
import { skippedIn, type Outcome, type Pass, type ReleaseBuild } from './subject.js';

const UNUSED_SUPPRESSION = 'unused-suppression';

export function testBuildOf({ release, environment }: ReleaseBuild): ReleaseBuild | undefined {
  const build = environment.testBuild?.();
  return build && { ...build, release };
}

/** Whether a conditional of the module asks about a macro that the two builds give differently. */
export function differsIn({ build, module }: Pass, other: Build): boolean {
  const [here, there] = [macrosOf(build), macrosOf(other)];
  const differing = [...here.keys(), ...there.keys()].filter((name) => here.get(name) !== there.get(name));
  const tested = differing.length > 0 ? module.testedMacros?.() : undefined;
  return differing.some((name) => tested?.has(name));
}

function macrosOf({ parseOptions: { macros = [] } }: Build): Map<string, string> {
  return new Map(Array.from(macros, ([name, value]) => [name, value ? formatTerm(value) : 'true']));
}

/** Adds to the default build's findings those of the test build's own. What both have is said once. */
export function withTestBuild({ module, outcome }: Pass, tests: Pass): Outcome {
  const inTests = new Map(tests.outcome.diagnostics.map((finding) => [keyOf(finding), finding]));
  const [onlyInTests, onlyByDefault] = [skippedIn(module), skippedIn(tests.module)];
  const own = outcome.diagnostics.flatMap((finding) => {
    const twin = inTests.get(keyOf(finding));
    inTests.delete(keyOf(finding));
    if (twin) return isError(twin) && !isError(finding) ? twin : finding;
    // The comment may be there for the test build's sake.
    return finding.rule === UNUSED_SUPPRESSION && !onlyByDefault(finding) ? [] : finding;
  });
  const added = [...inTests.values()].filter(
    // A rule that judges the module as a whole has had its say.
    (finding) => finding.errorInfo !== undefined || finding.rule === NOT_CHECKED || onlyInTests(finding),
  );
  const obstacles = [...(outcome.obstacles ?? []), ...(tests.outcome.obstacles ?? [])];
  return {
    ...outcome,
    diagnostics: [...own, ...added].sort(inOrderFor(module.source.path)),
    testOnly: testOnlyCode(module, tests.outcome),
    failures: [...new Set([...outcome.failures, ...tests.outcome.failures])],
    obstacles:
      obstacles.length > 0 ? [...new Map(obstacles.map((each) => [each.cause, each])).values()] : undefined,
  };
}

function testOnlyCode({ source, written }: ParsedModule, { facts }: Outcome): TestOnlyCode | undefined {
  const lines = written.skipped
    .filter((span) => span.source.path === source.path)
    .map(({ start, end }) => [source.position(start).line, source.position(end).line] as const);
  return facts && lines.length > 0 ? { lines, facts } : undefined;
}

function keyOf(finding: Finding): string {
  // A cause is counted once for a module, wherever each build meets it.
  const place = finding.rule === NOT_CHECKED ? '' : formatPlace(finding);
  return [finding.rule, place, finding.message].join('\0');
}
