import type { Pack } from '@erlint/core';
import { fail } from './failure.js';
import { readFixture } from './fixture.js';
import { runCase } from './run-case.js';
import { fullName } from './setup.js';

/** Throws unless the rule reports its documented `bad` example and accepts its `good` one. */
export function checkExamples(pack: Pack, rule: string): void {
  const name = fullName(pack, rule);
  const docs = pack.rules[rule]?.docs ?? fail([`the pack ${pack.name} has no rule "${rule}"`]);
  const { bad, good } = docs;
  if (bad === undefined || good === undefined) fail([`${name} lacks docs.bad or docs.good`]);
  // An example may be a fragment, unless the attribute is what the examples are about.
  const heading = /^-module\b/m.test(`${bad}\n${good}`) ? '' : '-module(m).\n';

  function problemsIn(which: 'bad' | 'good', text: string): string[] {
    const origin = `the ${which} example of ${name}`;
    return readFixture(heading + text, origin).flatMap((fixture) => {
      const { findings, fixProblems } = runCase(pack, [rule], fixture);
      const isWanted = (finding: { rule: string }): boolean => which === 'bad' && finding.rule === name;
      return [
        ...(which === 'bad' && !findings.some(isWanted) ? [`${origin} is not reported`] : []),
        ...findings
          .filter((finding) => !isWanted(finding))
          .map((finding) => `${origin} is reported by ${finding.rule}: ${finding.message}`),
        ...fixProblems,
      ];
    });
  }

  const problems = [...problemsIn('bad', bad), ...problemsIn('good', good)];
  if (problems.length > 0) fail(problems);
}
