import type { ModuleContext, Release } from '@erlint/sdk';

type Member = Parameters<Release['lastSeenIn']>[1];

/** Whether the release is a guess, and an older one that the project may use instead has this function or type. */
export function isInOtherLikelyRelease(
  module: string,
  member: Member,
  { release, releaseIsAssumed, oldestRelease }: ModuleContext,
): boolean {
  const last = releaseIsAssumed ? release.lastSeenIn(module, member) : undefined;
  return last !== undefined && (oldestRelease === release.number || last >= oldestRelease);
}
