// The entry point `erlint`.
import type { Config } from '@erlint/config';
import type { Level } from '@erlint/core';
import { resolve } from 'node:path';
import { displayCoverage, type Coverage } from './coverage.js';
import type { FileReport } from './findings.js';
import type { FileFix } from './fixes/fix-file.js';
import { writeFixes } from './fixes/write-fixes.js';
import { withDisplayPaths } from './paths.js';
import { Session } from './session.js';

export type { Config } from '@erlint/config';
export { ErlintError, type Diagnostic, type Level } from '@erlint/core';
export type { FileReport, Finding } from './findings.js';

export interface LintOptions {
  /** What relative paths start from. The default is the current folder. */
  readonly cwd?: string;
  /** Files and folders. Without any, the project in `cwd`. */
  readonly paths?: readonly string[];
  /** The text of files by their path, in place of what is on disk. They need not exist. */
  readonly sources?: Readonly<Record<string, string>>;
  /** A configuration, the path of its file, or `false` for none. The default is the nearest one to each file. */
  readonly config?: Config | string | false;
  /** Added to the configuration's own `extends`. */
  readonly extends?: readonly string[];
  readonly rules?: Readonly<Record<string, Level>>;
  readonly otp?: number;
  /** A folder or `none`. */
  readonly otpRoot?: string;
  readonly includePaths?: readonly string[];
  /** Each is `NAME` or `NAME=TERM`. */
  readonly defines?: readonly string[];
  readonly profiles?: readonly string[];
  /** Its path, or `false` for none. The default is the nearest one to each file. */
  readonly baseline?: string | false;
  /** Writes the safe fixes, or with `unsafe` all of them, to the files on disk. */
  readonly fix?: boolean | 'unsafe';
  /** The default is `true`. */
  readonly cache?: boolean;
  readonly jobs?: number;
}

export interface LintReport extends Coverage {
  readonly version: 1;
  /** As in the JSON report. */
  readonly files: readonly FileReport[];
  /** What the command would say on standard error, though all went well. */
  readonly notices: readonly string[];
  /** Files that could not be read or written, and rules that threw. With any, the command's status is 2. */
  readonly failures: readonly string[];
}

/** Does what the `erlint` command does. A mistake in the options or the configuration is an `ErlintError`. */
export async function lint(options: LintOptions = {}): Promise<LintReport> {
  const { config, sources = {}, fix = false, cache = true, ...rest } = options;
  const cwd = resolve(options.cwd ?? '.');
  const session = new Session({
    ...rest,
    cwd,
    cache,
    ...(typeof config === 'object' ? { config } : { configFile: config }),
  });
  for (const [path, text] of Object.entries(sources)) session.setBuffer(path, text);

  const fixes = fix ? await session.fix({ unsafe: fix === 'unsafe' }) : new Map<string, FileFix>();
  for (const path of Object.keys(sources)) fixes.delete(resolve(cwd, path));
  const written = writeFixes(fixes, cwd);
  if (fix) session.invalidate([]);
  const run = await session.lint();
  return {
    version: 1,
    files: withDisplayPaths(run.files, cwd),
    ...displayCoverage(run.coverage, cwd),
    notices: [...run.notices, ...written.notices],
    failures: [...run.refusals, ...run.failures, ...written.failures],
  };
}
