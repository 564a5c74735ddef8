// The reference side of a comparison: what a real release reports.
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { type Installation, runEscript } from '../support/installation.js';
import type { Job } from './cases.js';
import { findingsOf, reachedLint, type Reported } from './finding.js';

/** A line of oracle.escript's output. It has no diagnostics where the compiler itself crashed. */
export interface Answer {
  readonly path: string;
  readonly diagnostics?: readonly Reported[];
  /** A digest of the generated code, if that was asked for. */
  readonly code?: string;
}

/**
 * For each core, the arguments of an escript that does its share of the jobs. One single-scheduler VM
 * per core is the fastest way found to run the real front end.
 */
export function oracleShares(jobs: readonly Job[], scratch: string): string[][] {
  const cores = availableParallelism();
  return Array.from({ length: cores }, (_, core) => {
    const file = join(scratch, `jobs-${core}.terms`);
    const share = jobs.filter((_, index) => index % cores === core);
    writeFileSync(
      file,
      share.map(({ path, args }) => `{${JSON.stringify(path)},${JSON.stringify(args)}}.\n`).join(''),
    );
    return [join(import.meta.dirname, 'oracle.escript'), file];
  });
}

export function readAnswers(output: string): Answer[] {
  const lines = output.split('\n').filter((line) => line.startsWith('{"path":'));
  // oracle.escript prints this shape.
  return lines.map((line) => JSON.parse(line) as Answer);
}

/** The findings of each file, by path. A file that the compiler could not finish is left out. */
export async function askOracle(
  installation: Installation,
  jobs: readonly Job[],
  scratch: string,
): Promise<Map<string, string[]>> {
  const outputs = await Promise.all(
    oracleShares(jobs, scratch).map((args) => runEscript(installation, args, scratch)),
  );
  const findings = new Map<string, string[]>();
  for (const { path, diagnostics } of outputs.flatMap(readAnswers)) {
    if (diagnostics && reachedLint(diagnostics)) findings.set(path, findingsOf(diagnostics));
  }
  return findings;
}
