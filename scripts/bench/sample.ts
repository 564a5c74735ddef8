import { spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

export interface Cost {
  /** Wall time, from the first process's start to the last one's end. */
  readonly seconds: number;
  /** The sum of the processes' peak resident sizes; NaN without GNU time. */
  readonly megabytes: number;
}

export interface Sample extends Cost {
  /** The highest exit status. */
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

const HAS_GNU_TIME = spawnSync('time', ['-f', '%M', 'true']).status === 0;

async function run(
  command: readonly string[],
  cwd: string,
  env: NodeJS.ProcessEnv,
): Promise<Omit<Sample, 'seconds'>> {
  const usage = join(tmpdir(), `erlint-bench-${randomUUID()}`);
  const [program = '', ...args] = HAS_GNU_TIME
    ? ['time', '-q', '-f', '%M', '-o', usage, ...command]
    : command;
  const child = spawn(program, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  const megabytes = HAS_GNU_TIME ? Number(readFileSync(usage, 'utf8')) / 1024 : NaN;
  rmSync(usage, { force: true });
  return { status: child.exitCode ?? 1, stdout, stderr, megabytes };
}

/** Runs the commands side by side. */
export async function sample(
  commands: readonly (readonly string[])[],
  cwd: string,
  variables: Readonly<Record<string, string>> = {},
): Promise<Sample> {
  // Extra certificates slow Node's start-up, and neither side needs them.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...variables };
  const start = performance.now();
  const results = await Promise.all(commands.map((command) => run(command, cwd, env)));
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: results.reduce((sum, { megabytes }) => sum + megabytes, 0),
    status: Math.max(...results.map(({ status }) => status)),
    stdout: results.map(({ stdout }) => stdout).join(''),
    stderr: results.map(({ stderr }) => stderr).join(''),
  };
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

function medianCost(costs: readonly Cost[]): Cost {
  return {
    seconds: median(costs.map((cost) => cost.seconds)),
    megabytes: median(costs.map((cost) => cost.megabytes)),
  };
}

export interface Contest {
  readonly base: Cost;
  readonly other: Cost;
  /** The other's cost as a multiple of the base's. */
  readonly ratio: Cost;
}

/** Takes the two sides in turn, so that a busy spell of the machine slows both, and gives medians. */
export async function contest(
  runs: number,
  base: () => Promise<Cost>,
  other: () => Promise<Cost>,
): Promise<Contest> {
  const pairs: [Cost, Cost][] = [];
  for (let round = 0; round < runs; round++) pairs.push([await base(), await other()]);
  const ratios = pairs.map(([a, b]) => ({
    seconds: b.seconds / a.seconds,
    megabytes: b.megabytes / a.megabytes,
  }));
  return {
    base: medianCost(pairs.map(([cost]) => cost)),
    other: medianCost(pairs.map(([, cost]) => cost)),
    ratio: medianCost(ratios),
  };
}
