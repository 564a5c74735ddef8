import { join } from 'node:path';
import { LATEST_RELEASE, RELEASES } from '@erlint/otp';
import type { Files } from '../files/files.js';
import { foldersUpFrom } from '../files/paths.js';
import { otpAround } from '../layout/other-builds.js';
import { versionAt, type Installation } from './installation.js';

export interface ReleaseChoice {
  readonly number: number;
  /** Reads on from "OTP 27: ". */
  readonly reason: string;
  /** Whether the project may well be built with another. */
  readonly isAssumed: boolean;
}

/** The files of mise and asdf. In one folder, an earlier one wins. */
const PINS = [
  ...['mise.local.toml', '.mise.local.toml', 'mise.toml', '.mise.toml'],
  ...['mise/config.toml', '.mise/config.toml', '.config/mise.toml', '.config/mise/config.toml'],
  '.tool-versions',
];

export function releaseGiven(number: number, reason: string): ReleaseChoice {
  return { number, reason, isAssumed: false };
}

/** For want of a flag or a setting. `folder` is where to start looking for a file that names one, if at all. */
export function chooseRelease(
  files: Files,
  folder: string | undefined,
  installation: () => Installation | undefined,
): ReleaseChoice {
  const named =
    folder === undefined ? undefined : (releaseOfOtp(files, folder) ?? pinnedRelease(files, folder));
  if (named) return named;
  const installed = installation();
  if (installed?.release !== undefined)
    return nearestKnown(installed.release, `installed in ${installed.root}`);
  return { number: LATEST_RELEASE, reason: 'the newest, as nothing names another', isAssumed: true };
}

function releaseOfOtp(files: Files, folder: string): ReleaseChoice | undefined {
  const root = otpAround(files, folder);
  const version = root && versionAt(files, root);
  return version ? nearestKnown(parseInt(version), `that of the sources in ${root}`) : undefined;
}

/** As those tools do, take the nearest file that names a version of Erlang. */
function pinnedRelease(files: Files, folder: string): ReleaseChoice | undefined {
  for (const above of foldersUpFrom(folder)) {
    for (const name of PINS.filter((pin) => files.has(above, pin.split('/')[0] ?? pin))) {
      const path = join(above, name);
      const text = files.readText(path) ?? '';
      const version = name.endsWith('.toml')
        ? versionInMise(text)
        : /^[ \t]*erlang[ \t]+(\S+)/m.exec(text)?.[1];
      if (version === undefined) continue;
      const release = /^(?:ref:|prefix:)?(?:OTP-|maint-)?(\d{2})\b/.exec(version)?.[1];
      return release === undefined ? undefined : nearestKnown(Number(release), `named in ${path}`);
    }
  }
  return undefined;
}

/** The value is a string, a list whose first counts, or a table with a `version`. */
function versionInMise(text: string): string | undefined {
  let table = '';
  for (const line of text
    .replace(/#.*/g, '')
    .replace(/=\s*\[\s+/g, '= [')
    .split('\n')) {
    table = /^\s*\[+([^\]]*)\]+\s*$/.exec(line)?.[1] ?? table;
    const [key = '', value = ''] = line.split(/=(.*)/s);
    const path = `${table}.${key}`.replace(/["'\s]|^\.|\b(core|asdf):/g, '');
    if (path !== 'tools.erlang' && path !== 'tools.erlang.version') continue;
    return (/\bversion\s*=\s*["']([^"']*)/.exec(value) ?? /["']([^"']*)/.exec(value))?.[1];
  }
  return undefined;
}

function nearestKnown(release: number, origin: string): ReleaseChoice {
  const number = Math.min(Math.max(release, Math.min(...RELEASES)), LATEST_RELEASE);
  if (number === release) return releaseGiven(number, origin);
  return { number, reason: `the nearest to OTP ${release}, which is ${origin}`, isAssumed: true };
}
