// npm run ecosystem -- --help
import { statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { number } from '../support/flags.js';
import { runScript } from '../support/installation.js';
import {
  checkoutsIn,
  commandOf,
  lintCheckout,
  readOutcomes,
  type Outcome,
  type Outcomes,
} from './checkouts.js';
import { byRule, describe, differences, tally, type Difference } from './differences.js';

interface Flags {
  readonly base?: string;
  readonly head: string;
  readonly save?: string;
  readonly only?: readonly string[];
  readonly with: string;
  readonly show: number;
}

type Base = (name: string) => Outcome | undefined;

function baseOf(base: string | undefined, folder: string, args: readonly string[]): Base {
  if (base === undefined) return () => undefined;
  if (statSync(base, { throwIfNoEntry: false })?.isDirectory()) {
    const command = commandOf(base);
    return (name) => lintCheckout(command, join(folder, name), args);
  }
  const saved = readOutcomes(base);
  return (name) => saved[name];
}

function heading(name: string, before: Outcome | undefined, after: Outcome): string {
  const change = (of: (outcome: Outcome) => number | null): string =>
    before && of(before) !== of(after) ? [of(before), of(after)].join(' -> ') : String(of(after));
  return `${name}: status ${change(({ status }) => status)}, files ${change(({ files }) => files.length)}`;
}

function main(folder: string, flags: Flags): void {
  const args = flags.with.split(/\s+/).filter(Boolean);
  const [base, head] = [baseOf(flags.base, folder, args), commandOf(flags.head)];
  const outcomes: Outcomes = {};
  let all: Difference[] = [];
  for (const name of checkoutsIn(folder, flags.only)) {
    const before = base(name);
    const after = (outcomes[name] = lintCheckout(head, join(folder, name), args));
    const changed = differences(before, after);
    all = all.concat(changed);
    console.log(`${heading(name, before, after)}, findings ${tally(changed)}`);
    for (const { sign, finding } of byRule(changed).flatMap(([, each]) => each.slice(0, flags.show)))
      console.log(`  ${sign} ${describe(finding)}`);
    if (after.status === 0 || after.status === 1) continue;
    console.error(after.remarks.trimEnd());
    process.exitCode = 1;
  }
  console.log(`\nIn all: ${tally(all)}`);
  for (const [rule, each] of byRule(all)) console.log(`  ${tally(each).padEnd(14)} ${rule}`);
  if (flags.save !== undefined) writeFileSync(flags.save, JSON.stringify(outcomes));
}

await new Command('npm run ecosystem --')
  .description(
    'Lint each checkout in a folder, and show how the findings differ between two builds of erlint.',
  )
  .argument('<folder>', 'holds one checkout of a project in each subfolder')
  .option('--base <build>', 'a built checkout of erlint, or a file that --save wrote (default: no findings)')
  .option('--head <build>', 'the build to hold against it', resolve(import.meta.dirname, '../..'))
  .option('--save <file>', "keep the head's findings, to serve as a later base")
  .option('--only <name...>', 'only these checkouts')
  .option('--with <flags>', "erlint's flags, for both builds", '')
  .option('--show <n>', 'how many differences to show for each rule and checkout', number, 5)
  .action((folder: string, flags: Flags) => runScript(() => main(folder, flags)))
  .parseAsync();
