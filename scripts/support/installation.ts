import { execFile } from 'node:child_process';
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { promisify } from 'node:util';

/** A mistake in how a script was called, or in what it needs. It is printed without a stack. */
export class UsageError extends Error {}

export async function runScript(main: () => void | Promise<void>): Promise<void> {
  try {
    await main();
  } catch (error) {
    const isBadFlag = error instanceof Error && 'code' in error && /^ERR_PARSE_ARGS/.test(String(error.code));
    if (!(error instanceof UsageError) && !isBadFlag) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}

/** An installed release of Erlang/OTP. */
export interface Installation {
  /** The folder that holds bin, lib and releases. */
  readonly root: string;
  readonly release: number;
}

function rootOnPath(): string {
  const erl = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'erl'))
    .find(existsSync);
  if (!erl) throw new UsageError('There is no erl on the PATH. Name an installed release with --otp-root.');
  return resolve(realpathSync(erl), '../..');
}

export function findInstallation(given: string | undefined): Installation {
  const root = resolve(given ?? rootOnPath());
  const releases = join(root, 'releases');
  const release = existsSync(releases) ? readdirSync(releases).find((name) => /^\d+$/.test(name)) : undefined;
  if (!release) throw new UsageError(`${root} is not the root of an Erlang/OTP installation.`);
  return { root, release: Number(release) };
}

/** For one VM on one core, with the user's own libraries and compiler options kept out. */
export const ESCRIPT_VARIABLES = {
  LC_ALL: 'C.UTF-8',
  ERL_LIBS: '',
  ERL_COMPILER_OPTIONS: '[]',
  ERL_FLAGS: '+S 1 +sbwt none +sbwtdio none',
};

/** Gives what the escript printed. */
export async function runEscript(
  { root }: Installation,
  args: readonly string[],
  cwd = process.cwd(),
): Promise<string> {
  const env = { ...process.env, ...ESCRIPT_VARIABLES };
  const options = { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 30 } as const;
  return (await promisify(execFile)(join(root, 'bin/escript'), args, options)).stdout;
}
