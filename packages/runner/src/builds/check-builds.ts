import { withReleaseInDoubt } from './assumed-release.js';
import { withBranchesInDoubt } from './guessed-branches.js';
import type { Outcome, Pass, ReleaseBuild, Subject } from './subject.js';
import { differsIn, testBuildOf, withTestBuild } from './test-build.js';

/** Checks a module as it is built, and again as its tests build it where that differs. Most modules take one pass. */
export function checkBuilds(subject: Subject, release: number): Outcome {
  const build = subject.buildFor(release);
  const first = checkWithDoubts(subject, build, (other) => subject.buildFor(other));
  const forTests = testBuildOf(build);
  if (forTests === undefined || !differsIn(first, forTests)) return first.outcome;
  const rules = expandedAmong(subject.rules);
  const second = checkWithDoubts({ ...subject, rules }, forTests, (other) =>
    testBuildOf(subject.buildFor(other)),
  );
  return withTestBuild(first, second);
}

const expandedRules = new WeakMap<Subject['rules'], Subject['rules']>();

/** The same list each time, so that its levels are settled once. */
function expandedAmong(rules: Subject['rules']): Subject['rules'] {
  const expanded =
    expandedRules.get(rules) ?? rules.filter(({ rule }) => (rule.reads ?? 'expanded') === 'expanded');
  expandedRules.set(rules, expanded);
  return expanded;
}

function checkWithDoubts(
  subject: Subject,
  build: ReleaseBuild,
  buildFor: (release: number) => ReleaseBuild | undefined,
): Pass {
  return withReleaseInDoubt(
    withBranchesInDoubt(subject.check(build, subject.rules), subject),
    subject,
    buildFor,
  );
}
