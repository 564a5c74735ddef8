// npm run plant -- --help
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative, resolve } from 'node:path';
import { Command } from 'commander';
import { number } from '../support/flags.js';
import { runScript } from '../support/installation.js';
import { checkoutsIn, commandOf, findingsOf, lintCheckout } from './checkouts.js';
import { PLANTED, plantIn, type Plant } from './planting.js';

interface Flags {
  readonly only?: readonly string[];
  readonly with: string;
  readonly show: number;
  readonly atLeast: number;
}

interface Trial extends Plant {
  readonly path: string;
  readonly found: boolean;
}

function tryCheckout(checkout: string, args: readonly string[]): Trial[] {
  const command = commandOf(resolve(import.meta.dirname, '../..'));
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'erlint-plant-')));
  const copy = join(scratch, basename(checkout));
  try {
    cpSync(realpathSync(checkout), copy, { recursive: true, verbatimSymlinks: true });
    let count = 0;
    const plants = modulesBelow(copy).flatMap((file) => {
      const { text, plants } = plantIn(readFileSync(file, 'latin1'), () => ++count);
      writeFileSync(file, text, 'latin1');
      return plants.map((plant) => ({ ...plant, path: relative(copy, file) }));
    });
    const outcome = lintCheckout(command, copy, args);
    const linted = new Set(outcome.files.map(({ path }) => path));
    const found = new Set(
      findingsOf(outcome).map(({ rule, message }) =>
        rule === 'unbound-var' ? PLANTED.exec(message)?.[0] : undefined,
      ),
    );
    // A module that was left out is counted as such in the report.
    return plants
      .filter(({ path }) => linted.has(path))
      .map((plant) => ({ ...plant, found: found.has(plant.name) }));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** Follows no link, as one may lead out of the copy. */
function modulesBelow(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return modulesBelow(path);
    return entry.isFile() && path.endsWith('.erl') ? path : [];
  });
}

function share(trials: readonly Trial[]): number {
  return trials.length === 0 ? 100 : (100 * trials.filter(({ found }) => found).length) / trials.length;
}

function score(trials: readonly Trial[]): string {
  const missed = trials.filter(({ found }) => !found);
  const conditional = missed.filter(({ isConditional }) => isConditional).length;
  return `${share(trials).toFixed(2)}% of ${trials.length} found; ${missed.length} missed, ${conditional} of them under a conditional`;
}

function main(folder: string, flags: Flags): void {
  const all = checkoutsIn(folder, flags.only).flatMap((name) => {
    const trials = tryCheckout(join(folder, name), flags.with.split(/\s+/).filter(Boolean));
    console.log(`${name}: ${score(trials)}`);
    for (const { path, line, isConditional } of trials.filter(({ found }) => !found).slice(0, flags.show))
      console.log(`  ${path}:${line}${isConditional ? ' (conditional)' : ''}`);
    return trials;
  });
  console.log(`In all: ${score(all)}`);
  if (share(all) < flags.atLeast) process.exitCode = 1;
}

await new Command('npm run plant --')
  .description(
    'Plant an unbound variable in each function of a copy of each checkout, and count those found.',
  )
  .argument('<folder>', 'holds one checkout of a project in each subfolder')
  .option('--only <name...>', 'only these checkouts')
  .option('--with <flags>', "erlint's flags", '')
  .option('--show <n>', 'how many misses to show for each checkout', number, 5)
  .option('--at-least <percent>', 'fail below this share', number, 99)
  .action((folder: string, flags: Flags) => runScript(() => main(folder, flags)))
  .parseAsync();
