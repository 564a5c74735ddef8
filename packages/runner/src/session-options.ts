import type { ConfigOptions } from '@erlint/config';
import { ErlintError } from '@erlint/core';
import { RELEASES } from '@erlint/otp';
import { parseErlcFlags } from '@erlint/project';
import type { ProjectSetup } from './linters/setup.js';
import type { Scheduling } from './workers/lint-all.js';

/** Relative paths start from `cwd`, which is absolute. */
export interface SessionOptions extends ConfigOptions, Scheduling {
  /** The files and folders to lint. Without any, the project in `cwd`. */
  readonly paths?: readonly string[] | undefined;
  /** Passes over a file among `paths` that would not be linted had it not been named. */
  readonly forceExclude?: boolean | undefined;
  /** Takes the place of `paths`, to check these files as Elvis would: each on its own, by the rules that are asked for. */
  readonly elvisFiles?: readonly string[] | undefined;
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  readonly otp?: number | undefined;
  /** A folder or `none`. */
  readonly otpRoot?: string | undefined;
  readonly includePaths?: readonly string[] | undefined;
  /** Each is `NAME` or `NAME=TERM`. */
  readonly defines?: readonly string[] | undefined;
  readonly profiles?: readonly string[] | undefined;
  /** Whether results outlive the process. */
  readonly cache?: boolean | undefined;
  /** The baseline of all files, in place of the nearest one to each. `false` means none. */
  readonly baseline?: string | false | undefined;
  readonly timing?: boolean | undefined;
}

export function setupOf(options: SessionOptions): ProjectSetup {
  const { cwd, env = process.env, paths, otp, otpRoot, profiles, configFile, config, rules } = options;
  const { includePaths = [], defines = [], forceExclude, timing = false } = options;
  if (otp !== undefined && !RELEASES.includes(otp)) {
    throw new ErlintError(`otp: expected one of ${RELEASES.join(', ')}, found ${otp}`);
  }
  const flags = [
    ...includePaths.flatMap((path) => ['-I', path]),
    ...defines.flatMap((macro) => ['-D', macro]),
  ];
  const compilerOptions = parseErlcFlags(flags, cwd).options;
  return {
    kind: 'project',
    workspace: { cwd, env: { ...env }, paths, forceExclude, otp, otpRoot, profiles, compilerOptions },
    config: { cwd, configFile, config, rules, extends: options.extends },
    buffers: new Map(),
    asElvis: options.elvisFiles !== undefined,
    timing,
  };
}
