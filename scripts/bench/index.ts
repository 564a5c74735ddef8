// npm run bench -- --help
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { number } from '../support/flags.js';
import { findInstallation, runScript, UsageError, type Installation } from '../support/installation.js';
import type { Editor } from './editor.js';
import { Load, LOADS } from './load.js';
import { Project } from './project.js';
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

function printContest(
  baseLabel: string,
  otherLabel: string,
  { base, other, ratio }: Contest,
  remark = '',
): void {
  const memory = Number.isNaN(ratio.megabytes) ? '' : `, ${ratio.megabytes.toFixed(2)}x the memory`;
  printCost(baseLabel, base, remark);
  printCost(otherLabel, other, `${ratio.seconds.toFixed(2)}x the time${memory}`);
}

function printColdAndCached(runs: Contest, lines: number): void {
  const perMillion = (runs.base.seconds / lines) * 1e6;
  printContest('erlint, cold', 'erlint, cached', runs, `${perMillion.toFixed(1)} s a million lines`);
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

async function editing(editor: Editor, peer: () => Promise<Cost>, runs: number): Promise<Contest> {
  try {
    await editor.open();
    return await contest(runs * EDITS_PER_RUN, () => editor.edit(), peer);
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
  printColdAndCached(await cachedRun(load, flags.runs), load.lines());
  if (load.jobs.length === 1) {
    printContest(
      'an edit, erlint lsp',
      'the real front end',
      await editing(load.editor(), () => load.peer(), flags.runs),
    );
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

/** One file is over so soon that it takes more runs to get a steady median. */
const FILES_PER_RUN = 3;

async function measureProject(project: Project, installation: Installation, { runs }: Flags): Promise<void> {
  const { oneFile } = project;
  const uncached = (): Promise<Cost> => project.lint('--no-cache');
  const alone = (): Promise<Cost> => project.lint('--no-cache', oneFile);
  printColdAndCached(
    await contest(
      runs,
      () => project.cold(),
      () => project.lint(),
    ),
    project.lines,
  );
  printCost('after one edit', await project.afterEdit());
  printContest(
    'one file, no cache',
    'edited, with it',
    await contest(runs * FILES_PER_RUN, alone, () => project.afterEdit(oneFile)),
  );
  printContest(
    'one file, no cache',
    'with an empty one',
    await contest(runs * FILES_PER_RUN, alone, () => project.cold(oneFile)),
  );
  printContest(
    'default rules',
    '--extends all',
    await contest(runs, uncached, () => project.lint('--no-cache', '--extends', 'all')),
  );
  printContest(
    'an edit, erlint lsp',
    'erlc',
    await editing(project.editor(), () => project.erlc(installation), runs),
  );
}

async function main(names: readonly string[], flags: Flags): Promise<void> {
  const installation = findInstallation(flags.otpRoot);
  const processor = `${availableParallelism()} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`;
  console.log(
    `OTP ${installation.release}, Node ${process.version}, ${processor}; medians of ${flags.runs} runs`,
  );
  for (const name of names) {
    const holds = LOADS[name];
    const folder = resolve(process.env.INIT_CWD ?? '.', name);
    if (!holds && !existsSync(folder))
      throw new UsageError(`${name} is no folder, and none of ${Object.keys(LOADS).join(', ')}.`);
    const scratch = mkdtempSync(join(tmpdir(), 'erlint-bench-'));
    try {
      if (holds) {
        const load = new Load(holds, installation, scratch);
        console.log(`\n${name} (${load.jobs.length} ${load.jobs.length === 1 ? 'module' : 'modules'})`);
        await measure(load, flags);
      } else {
        const project = await Project.open(folder, scratch);
        console.log(
          `\n${name} (${project.files} files, ${project.lines} lines; one file is ${project.oneFile})`,
        );
        await measureProject(project, installation, flags);
      }
    } finally {
      rmSync(scratch, { recursive: true });
    }
  }
}

await new Command('npm run bench --')
  .description(
    "Time the built erlint beside an installed release's front end, on that release's sources or a project.",
  )
  .argument(
    '[loads...]',
    "all of OTP's modules, mnesia, one module of 1,000 lines, or a project's folder",
    Object.keys(LOADS),
  )
  .option('--otp-root <dir>', 'the installed release (default: that of the erl on the PATH)')
  .option('--runs <n>', 'how often to run each side', number, 3)
  .option('--copies <n>', 'how many copies of a load show how the cost grows; 0 to skip', number, 10)
  .action((names: string[], flags: Flags) => runScript(() => main(names, flags)))
  .parseAsync();
