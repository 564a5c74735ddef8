import { assuming } from '@erlint/core';
import { RELEASES } from '@erlint/otp';
import { isError, type Finding } from '../findings.js';
import { rulesBehind, siteOf, type Pass, type ReleaseBuild, type Subject } from './subject.js';

/** When the release is a guess, an error is a warning if the project may use a release that would not mind. */
export function withReleaseInDoubt(
  pass: Pass,
  subject: Subject,
  buildFor: (release: number) => ReleaseBuild | undefined,
): Pass {
  const { build, outcome } = pass;
  const failing = build.environment.releaseIsAssumed ? outcome.diagnostics.filter(isError) : [];
  if (failing.length === 0) return pass;
  const sites = new Set(failing.map(siteOf));
  const { oldestRelease = 0 } = build.environment;

  for (const release of RELEASES.filter((each) => each >= oldestRelease && each !== build.release.number)) {
    const other = buildFor(release);
    if (other === undefined) continue;
    const there = subject.check(other, rulesBehind(failing, subject)).outcome.diagnostics.filter(isError);
    // A release that has other errors, as for syntax that it lacks, is not the project's.
    if (!there.every((finding) => sites.has(siteOf(finding)))) continue;
    const stays = new Set(there.map(siteOf));
    const assumption = `the project uses OTP ${build.release.number}, and not OTP ${release}: set "otp" or give --otp`;
    const settle = (finding: Finding): Finding =>
      isError(finding) && !stays.has(siteOf(finding)) ? assuming(asWarning(finding), assumption) : finding;
    return { ...pass, outcome: { ...outcome, diagnostics: outcome.diagnostics.map(settle) } };
  }
  return pass;
}

function asWarning(finding: Finding): Finding {
  const warning = { ...finding };
  delete warning.treatedAsError;
  return warning;
}
