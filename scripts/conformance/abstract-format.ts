import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseErlcFlags, Workspace } from '@erlint/project';
import { formatTerm, list, parseModule, string, tuple, type Term } from '@erlint/syntax';
import { formToAbstract } from '@erlint/syntax/abstract';
import { runEscript, type Installation } from '../support/installation.js';
import type { Job } from './cases.js';
import type { Comparison } from './compare.js';

const ESCRIPT = join(import.meta.dirname, 'abstract-format.escript');
const CONTEXT = 60;

/** Holds erlint's abstract format against `epp:parse_file`'s, form by form, positions included. */
export async function compareAbstractFormat(
  installation: Installation,
  jobs: readonly Job[],
  scratch: string,
): Promise<Comparison> {
  const tasks = jobs.map((job, index) => ({
    job,
    options: parseErlcFlags(job.args, scratch).options,
    output: join(scratch, `${index}.abstr`),
  }));
  const terms = tasks.map(({ job, options, output }) =>
    tuple(string(job.path), list(options), string(output)),
  );
  const jobFile = join(scratch, 'jobs.terms');
  writeFileSync(jobFile, terms.map((term) => `${formatTerm(term)}.\n`).join(''));
  await runEscript(installation, [ESCRIPT, jobFile], scratch);

  const comparison: Comparison = new Map();
  for (const { job, options, output } of tasks) {
    const theirs = readFileSync(output, 'utf8').split('\n').slice(0, -1);
    if (theirs.length === 0) continue;
    comparison.set(job, differences(theirs, ourForms(job.path, options, installation, scratch)));
  }
  return comparison;
}

function ourForms(
  path: string,
  compilerOptions: readonly Term[],
  installation: Installation,
  cwd: string,
): string[] {
  const workspace = new Workspace({ cwd, env: {}, erlc: true, otpRoot: installation.root, compilerOptions });
  const { parseOptions, release } = workspace.compilationOf(path, installation.release);
  const { forms } = parseModule({ ...parseOptions, path, content: readFileSync(path) });
  return forms.map((form) => `${formatTerm(formToAbstract(form, release))}.`);
}

function differences(theirs: readonly string[], ours: readonly string[]): string[] {
  return Array.from({ length: Math.max(theirs.length, ours.length) }, (_, index) => {
    const [expected, actual] = [comparable(theirs[index] ?? ''), comparable(ours[index] ?? '')];
    if (expected === actual) return [];
    let offset = 0;
    while (expected[offset] === actual[offset]) offset++;
    const excerpt = (text: string): string => text.slice(Math.max(0, offset - CONTEXT), offset + CONTEXT);
    return [
      `form ${index + 1} is  ${excerpt(actual)}`,
      `${' '.repeat(`${index + 1}`.length)} against  ${excerpt(expected)}`,
    ];
  }).flat();
}

/** The descriptor of a syntax error is its wording, and older releases print two atoms without quotes. */
function comparable(form: string): string {
  return /^\{error,\{\{\d+,\d+\},erl_parse,/.exec(form)?.[0] ?? form.replace(/'(maybe|else)'/g, '$1');
}
