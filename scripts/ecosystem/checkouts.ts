// What a build of erlint says of each checkout in a folder.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { FileReport, Finding } from '@erlint/runner/reporting';
import { UsageError } from '../support/installation.js';

export interface Outcome {
  readonly status: number | null;
  readonly files: readonly FileReport[];
  /** Its standard error. */
  readonly remarks: string;
}

/** By the checkout's name. */
export type Outcomes = Record<string, Outcome>;

export function checkoutsIn(folder: string, only: readonly string[] = []): string[] {
  if (!existsSync(folder)) throw new UsageError(`There is no folder ${folder}.`);
  const names = readdirSync(folder).filter(
    (name) => !name.startsWith('.') && statSync(join(folder, name)).isDirectory(),
  );
  const absent = only.find((name) => !names.includes(name));
  if (absent !== undefined) throw new UsageError(`There is no checkout ${absent} in ${folder}.`);
  return only.length > 0 ? [...only] : names.sort();
}

/** The command of a built checkout of erlint, or of an installed package. */
export function commandOf(build: string): string {
  const command = resolve(build, 'dist/lib/cli.js');
  if (!existsSync(command))
    throw new UsageError(`${build} holds no build of erlint: run npm run build there.`);
  return command;
}

export function lintCheckout(command: string, cwd: string, args: readonly string[]): Outcome {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [command, '--no-cache', '--format', 'json', '--otp-root', 'none', ...args],
    { cwd, encoding: 'utf8', maxBuffer: 2 ** 30, env: { ...process.env, ERL_LIBS: '' } },
  );
  // The report's schema promises this shape.
  const files = stdout === '' ? [] : (JSON.parse(stdout) as Pick<Outcome, 'files'>).files;
  return { status, files, remarks: stderr };
}

export function readOutcomes(file: string): Outcomes {
  try {
    // `--save` wrote it.
    return JSON.parse(readFileSync(file, 'utf8')) as Outcomes;
  } catch {
    throw new UsageError(`${file} is neither a build of erlint nor a file that --save wrote.`);
  }
}

export function findingsOf({ files }: Outcome): Finding[] {
  return files.flatMap(({ diagnostics }) => diagnostics);
}
