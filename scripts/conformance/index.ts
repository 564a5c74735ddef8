// npm run conformance -- --help
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { number } from '../support/flags.js';
import { findInstallation, type Installation, runScript, UsageError } from '../support/installation.js';
import { compareAbstractFormat } from './abstract-format.js';
import { compareFindings, type Comparison } from './compare.js';
import { compareFixes } from './fixes.js';
import { compareLater } from './later.js';
import { record } from './record.js';
import { loadSet } from './sets.js';

interface Flags {
  readonly otpRoot?: readonly string[];
  readonly record?: boolean;
  readonly abstract?: boolean;
  readonly fixes?: boolean;
  readonly later?: boolean;
  readonly erlang: boolean;
  readonly only: string;
  readonly seed: number;
  readonly count: number;
  readonly show: number;
  readonly atLeast: number;
}

const DIFFERENCES_SHOWN = 8;

/** Prints the comparison, and gives the percentage of identical files. */
function report(label: string, comparison: Comparison, total: number, show: number): number {
  const different = [...comparison].filter(([, differences]) => differences.length > 0);
  for (const [{ name, path, args }, differences] of different.slice(0, show)) {
    console.log([name, path, ...args.filter((arg) => /^(\+|-D)/.test(arg))].join(' '));
    for (const difference of differences.slice(0, DIFFERENCES_SHOWN)) console.log(`  ${difference}`);
  }
  const identical = comparison.size - different.length;
  const percent = (100 * identical) / comparison.size;
  const unfinished = `the compiler could not finish ${total - comparison.size} more`;
  console.log(
    `${label}: ${identical}/${comparison.size} files identical (${percent.toFixed(2)}%); ${unfinished}`,
  );
  return percent;
}

/** Gives whether it showed files in `scratch`, which must then stay to be looked at. */
async function compare(
  set: string,
  installation: Installation,
  flags: Flags,
  scratch: string,
): Promise<boolean> {
  const jobs = loadSet(set, { ...flags, installation, scratch }).filter(({ name }) =>
    name.includes(flags.only),
  );
  if (jobs.length === 0) throw new UsageError(`There is nothing to compare in ${set}.`);
  const other =
    (flags.abstract && compareAbstractFormat) ??
    (flags.fixes && compareFixes) ??
    (flags.later && compareLater);
  const comparison = other
    ? await other(installation, jobs, scratch)
    : await compareFindings(installation, jobs, scratch, flags.erlang);
  const percent = report(`OTP ${installation.release} ${set}`, comparison, jobs.length, flags.show);
  if (!(percent >= flags.atLeast)) process.exitCode = 1;
  return percent < 100 && flags.show > 0;
}

async function main(set: string, flags: Flags): Promise<void> {
  for (const installation of (flags.otpRoot ?? [undefined]).map(findInstallation)) {
    const scratch = mkdtempSync(join(tmpdir(), 'erlint-conformance-'));
    let keep = false;
    try {
      if (flags.record) await record(installation, flags.only, scratch);
      else keep = await compare(set, installation, flags, scratch);
    } finally {
      if (!keep) rmSync(scratch, { recursive: true });
    }
  }
}

await new Command('npm run conformance --')
  .description("Hold the built erlint's findings against those of an installed release.")
  .argument(
    '[set]',
    'cases, otp, generated, mutants, slips, or the path of a .cases file, a module or a folder',
    'cases',
  )
  .option('--otp-root <dir...>', 'the installed releases (default: that of the erl on the PATH)')
  .option('--record', "record the release's findings on the cases instead, for npm test")
  .option('--abstract', "compare the abstract format with epp:parse_file's instead")
  .option('--fixes', 'compile copies of the files before and after --fix instead')
  .option('--later', 'compare the warnings of the passes after erl_lint instead')
  .option('--no-erlang', "let erlint use its stand-ins for OTP's headers")
  .option('--only <text>', 'only the inputs with this in their name', '')
  .option('--seed <n>', 'the seed of a random set', number, 1)
  .option('--count <n>', 'the size of a random set', number, 2000)
  .option('--show <n>', 'how many files that differ to show', number, 10)
  .option('--at-least <percent>', 'fail below this share of identical files', number, 100)
  .action((set: string, flags: Flags) => runScript(() => main(set, flags)))
  .parseAsync();
