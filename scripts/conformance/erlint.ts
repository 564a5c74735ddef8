// The product's side of a comparison: what the built command reports.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../support/installation.js';
import type { Job } from './cases.js';
import { findingsOf, type Reported } from './finding.js';

interface Report {
  readonly files: readonly { readonly path: string; readonly diagnostics: readonly Reported[] }[];
}

export function builtCommand(): string {
  const program = resolve(import.meta.dirname, '../../dist/lib/cli.js');
  if (!existsSync(program)) throw new UsageError('erlint is not built: run npm run build.');
  return program;
}

/** The files of a JSON report; none if there is no report. */
export function reportedFiles(output: string): Report['files'] {
  // The report's schema promises this shape.
  return output === '' ? [] : (JSON.parse(output) as Report).files;
}

export function groupedByArguments(jobs: readonly Job[]): { args: readonly string[]; paths: string[] }[] {
  const groups = new Map<string, { args: readonly string[]; paths: string[] }>();
  for (const { args, path } of jobs) {
    const group = groups.get(JSON.stringify(args)) ?? { args, paths: [] };
    group.paths.push(path);
    groups.set(JSON.stringify(args), group);
  }
  return [...groups.values()];
}

/** The findings of each file in the report, by path. `flags` choose the release. */
export function askErlint(
  flags: readonly string[],
  jobs: readonly Job[],
  scratch: string,
): Map<string, string[]> {
  const findings = new Map<string, string[]>();
  const env = { ...process.env, ERL_LIBS: '', ERL_COMPILER_OPTIONS: '[]' };
  for (const { args, paths } of groupedByArguments(jobs)) {
    const command = [builtCommand(), 'erlc', ...flags, '--format', 'json', ...args, ...paths];
    const run = spawnSync(process.execPath, command, {
      cwd: scratch,
      env,
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    });
    if (run.stdout === '')
      console.error(`erlint gave no report on ${paths[0] ?? ''}: ${run.stderr.slice(0, 300)}`);
    for (const { path, diagnostics } of reportedFiles(run.stdout)) {
      findings.set(resolve(scratch, path), findingsOf(diagnostics));
    }
  }
  return findings;
}
