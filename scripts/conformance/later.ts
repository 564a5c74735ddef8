// The warnings of the passes after erl_lint are counted one by one, since few files have any.
import type { Installation } from '../support/installation.js';
import type { Job } from './cases.js';
import type { Comparison } from './compare.js';
import { askErlint } from './erlint.js';
import { isLater } from './finding.js';
import { askOracle } from './oracle.js';

/** Compares the files that compile, and prints how many of the compiler's warnings erlint has. */
export async function compareLater(
  installation: Installation,
  jobs: readonly Job[],
  scratch: string,
): Promise<Comparison> {
  const strong = jobs.map((job) => ({ ...job, args: ['+strong_validation', ...job.args] }));
  const expected = await askOracle(installation, strong, scratch);
  const actual = askErlint(
    ['--otp', String(installation.release), '--otp-root', installation.root],
    strong,
    scratch,
  );
  const comparison: Comparison = new Map();
  const count = { all: 0, missing: 0, extra: 0 };
  for (const job of strong) {
    const answer = expected.get(job.path);
    if (!answer || answer.some((finding) => finding.split(' ')[1] === 'error')) continue;
    const [theirs, ours] = [new Set(answer.filter(isLater)), new Set(actual.get(job.path)?.filter(isLater))];
    const missing = [...theirs].filter((finding) => !ours.has(finding));
    const extra = [...ours].filter((finding) => !theirs.has(finding));
    count.all += theirs.size;
    count.missing += missing.length;
    count.extra += extra.length;
    comparison.set(job, [...missing.map((one) => `missing ${one}`), ...extra.map((one) => `extra   ${one}`)]);
  }
  console.log(`${count.all - count.missing} of ${count.all} later warnings found, and ${count.extra} extra`);
  return comparison;
}
