import { basename, delimiter, dirname, isAbsolute, join } from 'node:path';
import { ErlintError } from '@erlint/core';
import type { Files } from '../files/files.js';
import { foldersUpFrom } from '../files/paths.js';
import { nameOfFolder } from '../layout/applications.js';

/** An Erlang/OTP on this machine. */
export interface Installation {
  readonly root: string;
  /** Such as `27.1.2`. */
  readonly version: string | undefined;
  readonly release: number | undefined;
}

const SCRIPT_LIMIT = 8192;

/** The one that `--otp-root` names: OTP's root, or the prefix that it was installed under. */
export function installationNamed(files: Files, folder: string): Installation {
  const installation = installationAt(files, folder) ?? installationAt(files, join(folder, 'lib/erlang'));
  if (installation) return installation;
  const cause = files.isFolder(folder) ? 'it has no lib/stdlib' : 'there is no such folder';
  throw new ErlintError(`--otp-root ${folder} is not the root of an Erlang/OTP installation: ${cause}`);
}

/** The one whose `erl` is first on the PATH. Starting it to ask would take longer than most runs. */
export function installationOnPath(files: Files, path: string): Installation | undefined {
  const program = process.platform === 'win32' ? 'erl.exe' : 'erl';
  for (const folder of path.split(delimiter).filter((entry) => isAbsolute(entry))) {
    const erl = files.system.realPath(join(folder, program));
    if (erl !== undefined) return installationOf(files, erl);
  }
  return undefined;
}

function installationOf(files: Files, erl: string): Installation | undefined {
  // It lies in ROOT/bin or in ROOT/erts-VERSION/bin, or is a copy of the script that names ROOT.
  const script = new TextDecoder().decode(files.system.read(erl, SCRIPT_LIMIT));
  const named = [...script.matchAll(/ROOTDIR=["']?(\/[^"'\n]+)/g)].flatMap((match) => match[1] ?? []);
  const roots = [...foldersUpFrom(dirname(erl)).slice(1, 3), ...named];
  for (const root of roots) {
    const installation = installationAt(files, root);
    if (installation) return installation;
  }
  return undefined;
}

function installationAt(files: Files, root: string): Installation | undefined {
  const hasStdlib = files.list(join(root, 'lib'))?.some(({ name }) => nameOfFolder(name) === 'stdlib');
  if (!hasStdlib) return undefined;
  const version = versionAt(files, root);
  return { root, version, release: version === undefined ? undefined : parseInt(version) };
}

export function versionAt(files: Files, root: string): string | undefined {
  const releases = files.foldersIn(join(root, 'releases')).filter((folder) => /^\d+$/.test(basename(folder)));
  // A checkout of OTP has the file at its top.
  const folder = releases.at(-1) ?? root;
  const written = /^\d[\d.]*/.exec(files.readText(join(folder, 'OTP_VERSION')) ?? '')?.[0];
  return written ?? (folder === root ? undefined : basename(folder));
}
