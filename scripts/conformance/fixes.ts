// Holds what --fix writes against the real compiler.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { diffLines } from 'diff';
import { type Installation, runEscript, UsageError } from '../support/installation.js';
import type { Job } from './cases.js';
import type { Comparison } from './compare.js';
import { builtCommand, groupedByArguments } from './erlint.js';
import { surplus } from './finding.js';
import { type Answer, oracleShares, readAnswers } from './oracle.js';

/** The warnings that have a fix and are off by default. */
const FIXABLE_WARNINGS = ['+warn_unused_import', '+warn_obsolete_guard'];

/** What harm --fix does to each file. Only those that it changes are compiled. */
export async function compareFixes(
  installation: Installation,
  originals: readonly Job[],
  scratch: string,
): Promise<Comparison> {
  const jobs = originals.map((job, index) => copyOf(job, index, scratch));
  const before = textsOf(jobs);
  fix(installation, jobs, scratch);
  const once = textsOf(jobs);
  const changed = jobs.filter((job) => once.get(job) !== before.get(job));
  fix(installation, changed, scratch);
  const twice = textsOf(changed);
  console.log(`--fix changed ${changed.length} of ${jobs.length} files`);

  const compiledBefore = await compile(installation, changed, (job) => before.get(job) ?? '', scratch);
  const aligned = (job: Job): string => onOldLines(before.get(job) ?? '', once.get(job) ?? '');
  const compiledAfter = await compile(installation, changed, aligned, scratch);
  const comparison: Comparison = new Map(jobs.map((job) => [job, []]));
  for (const job of changed) {
    const [old, now] = [compiledBefore.get(job.path), compiledAfter.get(job.path)];
    const unsettled = twice.get(job) === once.get(job) ? [] : ['a second --fix changes it again'];
    comparison.set(job, [...harmBetween(old, now), ...unsettled]);
    writeFileSync(`${job.path}.before`, before.get(job) ?? '', 'latin1');
  }
  const compared = [...compiledBefore.values()].filter(({ code }) => code !== undefined).length;
  console.log(`${compared} of those compiled before, so their generated code was compared`);
  return comparison;
}

/** Only files in the scratch folder are ever written. */
function copyOf(job: Job, index: number, scratch: string): Job {
  const args = [...FIXABLE_WARNINGS, ...job.args];
  if (job.path.startsWith(scratch)) return { ...job, args };
  const path = join(scratch, 'copies', String(index), basename(job.path));
  mkdirSync(dirname(path), { recursive: true });
  copyFileSync(job.path, path);
  return { ...job, path, args: ['-I', dirname(job.path), ...args] };
}

/** Read as Latin-1, so that any bytes come back as they were. */
function textsOf(jobs: readonly Job[]): Map<Job, string> {
  return new Map(jobs.map((job) => [job, readFileSync(job.path, 'latin1')]));
}

function fix({ release, root }: Installation, jobs: readonly Job[], scratch: string): void {
  for (const { args, paths } of groupedByArguments(jobs)) {
    const terms = args.filter((arg) => arg.startsWith('+')).map((arg) => arg.slice(1));
    const flags = args.filter((arg, index) => /^-[ID]/.test(arg) || args[index - 1] === '-I');
    const fixed = ['--fix', '--no-config', '--no-cache', '--otp', String(release), '--otp-root', root];
    const { status, stderr } = spawnSync(process.execPath, [builtCommand(), ...fixed, ...flags, ...paths], {
      cwd: scratch,
      env: { ...process.env, ERL_LIBS: '', ERL_COMPILER_OPTIONS: `[${terms.join()}]` },
      stdio: ['ignore', 'ignore', 'pipe'],
      encoding: 'utf8',
    });
    if (status !== 0 && status !== 1)
      throw new UsageError(`erlint --fix failed on ${paths[0] ?? ''}: ${stderr}`);
    for (const line of stderr.split('\n')) if (line.includes('thrown away')) console.log(line);
  }
}

/** Puts an empty line for each that was removed, so that `?LINE` and the lines of findings can be compared. */
function onOldLines(before: string, after: string): string {
  let text = '';
  let lost = 0;
  for (const { value, count, added, removed } of diffLines(before, after)) {
    if (removed) {
      lost += count;
    } else if (added) {
      text += value;
      lost -= count;
    } else {
      text += '\n'.repeat(Math.max(lost, 0)) + value;
      lost = Math.min(lost, 0);
    }
  }
  return text + '\n'.repeat(Math.max(lost, 0));
}

async function compile(
  installation: Installation,
  jobs: readonly Job[],
  textOf: (job: Job) => string,
  scratch: string,
): Promise<Map<string, Answer>> {
  for (const job of jobs) writeFileSync(job.path, textOf(job), 'latin1');
  const outputs = await Promise.all(
    oracleShares(jobs, scratch).map((args) => runEscript(installation, [...args, 'compile'], scratch)),
  );
  return new Map(outputs.flatMap(readAnswers).map((answer) => [answer.path, answer]));
}

function harmBetween(before: Answer | undefined, after: Answer | undefined): string[] {
  if (!before?.diagnostics) return [];
  if (!after?.diagnostics) return ['the compiler crashes'];
  const [old, now] = [kindsOf(before), kindsOf(after)];
  const replacesCall = surplus(old, now).some((kind) => /erl_lint:(deprecated|removed)$/.test(kind));
  const changesCode = before.code !== undefined && before.code !== after.code && !replacesCall;
  return [
    ...surplus(now, old).map((kind) => `new ${kind}`),
    ...(changesCode ? ['other generated code'] : []),
  ];
}

/** Without columns, which move, and without arguments, which name renamed variables. */
function kindsOf({ diagnostics = [] }: Answer): string[] {
  return diagnostics.map(({ file, line, severity, errorInfo }) => {
    const [tag = ''] = /\w+/.exec(errorInfo?.descriptor ?? '') ?? [];
    return `${basename(file)}:${String(line)} ${severity} ${errorInfo?.module ?? ''}:${tag}`;
  });
}
