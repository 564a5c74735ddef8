import { join } from 'node:path';
import { LATEST_RELEASE, RELEASES } from '@erlint/otp';
import type { Files } from '../files/files.js';
import { foldersUpFrom } from '../files/paths.js';
import type { Installation } from './installation.js';

export interface ReleaseChoice {
  readonly number: number;
  /** Reads on from "OTP 27: ". */
  readonly reason: string;
}

export interface ReleaseSources {
  readonly flag: number | undefined;
  readonly configured: number | undefined;
  /** Where to start looking for `.tool-versions`, if at all. */
  readonly folder: string | undefined;
  readonly installation: () => Installation | undefined;
}

export function chooseRelease(files: Files, sources: ReleaseSources): ReleaseChoice {
  const { flag, configured, folder } = sources;
  if (flag !== undefined) return { number: flag, reason: 'given with --otp' };
  if (configured !== undefined) return { number: configured, reason: 'set in the configuration' };
  const pinned = folder === undefined ? undefined : pinnedRelease(files, folder);
  if (pinned) return pinned;
  const installed = sources.installation();
  if (installed?.release !== undefined)
    return nearestKnown(installed.release, `installed in ${installed.root}`);
  return { number: LATEST_RELEASE, reason: 'the newest, as nothing names another' };
}

/** As asdf does, take the nearest file that has a line for Erlang. */
function pinnedRelease(files: Files, folder: string): ReleaseChoice | undefined {
  for (const above of foldersUpFrom(folder)) {
    if (!files.has(above, '.tool-versions')) continue;
    const path = join(above, '.tool-versions');
    const version = /^[ \t]*erlang[ \t]+(\S+)/m.exec(files.readText(path) ?? '')?.[1];
    if (version === undefined) continue;
    const release = /^(?:ref:)?(?:OTP-|maint-)?(\d{2})\b/.exec(version)?.[1];
    return release === undefined ? undefined : nearestKnown(Number(release), `named in ${path}`);
  }
  return undefined;
}

function nearestKnown(release: number, origin: string): ReleaseChoice {
  const number = Math.min(Math.max(release, Math.min(...RELEASES)), LATEST_RELEASE);
  return {
    number,
    reason: number === release ? origin : `the nearest to OTP ${release}, which is ${origin}`,
  };
}
