import type { Installation } from '../support/installation.js';
import type { Job } from './cases.js';
import { askErlint } from './erlint.js';
import { differences } from './finding.js';
import { askOracle } from './oracle.js';

/** The differences of each file that could be compared: none, if it is identical. */
export type Comparison = Map<Job, string[]>;

/** Holds erlint's findings against a real release's. Without `realHeaders`, erlint runs as if no Erlang were installed. */
export async function compareFindings(
  installation: Installation,
  jobs: readonly Job[],
  scratch: string,
  realHeaders: boolean,
): Promise<Comparison> {
  const flags = [
    '--otp',
    String(installation.release),
    '--otp-root',
    realHeaders ? installation.root : 'none',
  ];
  const actual = askErlint(flags, jobs, scratch);
  const expected = await askOracle(installation, jobs, scratch);
  const comparison: Comparison = new Map();
  for (const job of jobs) {
    const [theirs, ours] = [expected.get(job.path), actual.get(job.path)];
    if (theirs) comparison.set(job, ours ? differences(theirs, ours) : ['not in the report']);
  }
  return comparison;
}
