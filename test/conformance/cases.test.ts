import { basename } from 'node:path';
import { RELEASES } from '@erlint/otp';
import { parseErlcFlags } from '@erlint/project';
import { lintAsErlc } from '@erlint/runner/erlc';
import t from 'tap';
import { CASES_FOLDER, filesBelow, readCases, writeCases } from '../../scripts/conformance/cases.js';
import { differences, findingsOf } from '../../scripts/conformance/finding.js';
import { readRecording } from '../../scripts/conformance/recording.js';
import { DERIVED_RELEASES } from '../../scripts/facts/notes.js';
import { tempFolder } from '../support/folder.js';

const MEASURED_RELEASES = RELEASES.filter((release) => !DERIVED_RELEASES.has(release));

async function lint({ path, args }, otp, cwd) {
  const { files } = await lintAsErlc([path], {
    cwd,
    env: {},
    flags: parseErlcFlags(args),
    otp,
    otpRoot: 'none',
  });
  return findingsOf(files[0].diagnostics);
}

for (const path of filesBelow(CASES_FOLDER, 'cases')) {
  t.test(basename(path), async (t) => {
    const folder = tempFolder(t);
    const jobs = writeCases(readCases(path), folder);
    const recording = readRecording(path);
    for (const release of MEASURED_RELEASES) {
      const faults = [];
      for (const job of jobs) {
        const expected = recording.get(job.name)?.get(release);
        // Where the compiler could not finish, erlint only has to.
        const actual = await lint(job, release, folder);
        if (expected === undefined) faults.push(`${job.name}: not recorded; see docs/contributing.md`);
        else if (expected)
          faults.push(...differences(expected, actual).map((fault) => `${job.name}: ${fault}`));
      }
      t.same(faults, [], `OTP ${release}, ${jobs.length} cases`);
    }
  });
}

t.test('the comparison', async (t) => {
  const finding = (descriptor, column = 1) =>
    findingsOf([
      { file: '/a/m.erl', line: 2, column, severity: 'error', errorInfo: { module: 'erl_lint', descriptor } },
    ]);
  const unbound = finding("{unbound_var,'X'}");
  t.same(differences(unbound, finding('{unbound_var,\'X\',"Y"}')), [], 'leaves out a guess');
  t.same(differences([...unbound, ...unbound], unbound), [], "forgives the compiler's repeats");
  t.same(differences(unbound, [...unbound, ...unbound]), ['extra   m.erl:2:1 error erl_lint:unbound_var X']);
  t.equal(differences(unbound, finding("{unbound_var,'Y'}")).length, 2, 'sees another argument');
  t.equal(differences(unbound, finding("{unbound_var,'X'}", 2)).length, 2, 'sees another column');
});
