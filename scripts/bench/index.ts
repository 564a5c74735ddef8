// npm run bench -- --help
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { number } from '../support/flags.js';
import { findInstallation, runScript, UsageError } from '../support/installation.js';
import { Load, LOADS } from './load.js';
import { contest, type Contest, type Cost } from './sample.js';

interface Flags {
  readonly otpRoot?: string;
  readonly runs: number;
  readonly copies: number;
}

function printCost(label: string, { seconds, megabytes }: Cost, remark = ''): void {
  const memory = Number.isNaN(megabytes) ? '' : `${megabytes.toFixed(0)} MB`;
  console.log(
    `  ${label.padEnd(20)}${seconds.toFixed(3).padStart(8)} s${memory.padStart(10)}  ${remark}`.trimEnd(),
  );
}

function printContest(baseLabel: string, otherLabel: string, { base, other, ratio }: Contest): void {
  const memory = Number.isNaN(ratio.megabytes) ? '' : `, ${ratio.megabytes.toFixed(2)}x the memory`;
  printCost(baseLabel, base);
  printCost(otherLabel, other, `${ratio.seconds.toFixed(2)}x the time${memory}`);
}

async function cachedRun(load: Load, runs: number): Promise<Contest> {
  let folder = '';
  const cold = (): Promise<Cost> => {
    folder = load.copy(1);
    return load.lint(folder, 1);
  };
  return contest(runs, cold, () => load.lint(folder, 1));
}

async function growth(load: Load, { runs, copies }: Flags): Promise<Contest> {
  const [one, many] = [load.copy(1), load.copy(copies)];
  return contest(
    runs,
    () => load.lint(one, 1, '--no-cache'),
    () => load.lint(many, copies, '--no-cache'),
  );
}

/** An edit is over so soon that it takes more of them to get a steady median. */
const EDITS_PER_RUN = 7;

async function editing(load: Load, runs: number): Promise<Contest> {
  const editor = load.editor();
  try {
    await editor.open();
    return await contest(
      runs * EDITS_PER_RUN,
      () => editor.edit(),
      () => load.peer(),
    );
  } finally {
    await editor.close();
  }
}

async function measure(load: Load, flags: Flags): Promise<void> {
  const race = await contest(
    flags.runs,
    () => load.asErlc(),
    () => load.peer(),
  );
  printContest('erlint erlc', 'the real front end', race);
  printContest('erlint, cold', 'erlint, cached', await cachedRun(load, flags.runs));
  if (load.jobs.length === 1) {
    printContest('an edit, erlint lsp', 'the real front end', await editing(load, flags.runs));
  }
  if (load.jobs.length > 1 && flags.copies > 1) {
    printContest('one copy', `${flags.copies} copies`, await growth(load, flags));
  }
  const { stderr } = await load.asErlc('--timing');
  const phases =
    stderr
      .trim()
      .split('\n\n')
      .find((table) => table.startsWith('Phase')) ?? stderr;
  console.log(`\n${phases.trim().replace(/^/gm, '  ')}`);
}

async function main(names: readonly string[], flags: Flags): Promise<void> {
  const installation = findInstallation(flags.otpRoot);
  const processor = `${availableParallelism()} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`;
  console.log(
    `OTP ${installation.release}, Node ${process.version}, ${processor}; medians of ${flags.runs} runs`,
  );
  for (const name of names) {
    const holds = LOADS[name];
    if (!holds)
      throw new UsageError(`No load is called ${name}. There are: ${Object.keys(LOADS).join(', ')}.`);
    const scratch = mkdtempSync(join(tmpdir(), 'erlint-bench-'));
    try {
      const load = new Load(holds, installation, scratch);
      console.log(`\n${name} (${load.jobs.length} ${load.jobs.length === 1 ? 'module' : 'modules'})`);
      await measure(load, flags);
    } finally {
      rmSync(scratch, { recursive: true });
    }
  }
}

await new Command('npm run bench --')
  .description("Time the built erlint beside an installed release's front end, on that release's sources.")
  .argument('[loads...]', 'all modules, mnesia, or one module of 1,000 lines', Object.keys(LOADS))
  .option('--otp-root <dir>', 'the installed release (default: that of the erl on the PATH)')
  .option('--runs <n>', 'how often to run each side', number, 3)
  .option('--copies <n>', 'how many copies of a load show how the cost grows; 0 to skip', number, 10)
  .action((names: string[], flags: Flags) => runScript(() => main(names, flags)))
  .parseAsync();
