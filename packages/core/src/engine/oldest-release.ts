import type { LintJob } from './job.js';

/** The release that is checked for is supported too, whatever the project says. */
export function oldestReleaseOf({ release, environment }: Pick<LintJob, 'release' | 'environment'>): number {
  return Math.min(release.number, environment?.oldestRelease ?? Infinity);
}
