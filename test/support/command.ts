import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { REPOSITORY } from './folder.js';
import './plain-children.js';

export const ERLINT = join(REPOSITORY, 'dist/lib/cli.js');

export interface RunOptions {
  cwd: string;
  env?: Record<string, string>;
  input?: string | Uint8Array;
}

/** Nothing of the machine shows through: no Erlang on the PATH, no ERL_LIBS, none of tap's loaders. */
export function bareEnvironment(cwd: string) {
  return { PATH: '', HOME: cwd };
}

/** Runs the built command. */
export function erlint(args: readonly string[], { cwd, env, input }: RunOptions) {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [ERLINT, ...args], {
    cwd,
    env: { ...bareEnvironment(cwd), ...env },
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 240_000,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Runs the built command with `--format json`. Each of `findings` reads `file:line:column severity rule`. */
export function erlintJson(args: readonly string[], options: RunOptions) {
  const run = erlint([...args, '--format', 'json'], options);
  if (run.stdout === '') throw new Error(`erlint gave no report (status ${run.status}): ${run.stderr}`);
  const report = JSON.parse(run.stdout);
  const diagnostics = report.files.flatMap((file) => file.diagnostics);
  const findings: string[] = diagnostics.map(
    ({ file, line, column, severity, rule }) => `${file}:${line}:${column} ${severity} ${rule}`,
  );
  return { ...run, report, diagnostics, findings };
}
