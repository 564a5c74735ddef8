import { codeOf, type Finding, type SourceLines } from '@erlint/runner/reporting';
import { createHash } from 'node:crypto';

/** Gives each finding of a report, taken in order, a name of its own that stays when lines move. */
export function fingerprinter(sources: SourceLines): (finding: Finding) => string {
  const seen = new Map<string, number>();
  return (finding) => {
    const identity = JSON.stringify([finding.file, finding.rule, codeOf(finding, sources)]);
    const occurrence = seen.get(identity) ?? 0;
    seen.set(identity, occurrence + 1);
    return createHash('sha256').update(`${identity}${occurrence}`).digest('hex').slice(0, 32);
  };
}
