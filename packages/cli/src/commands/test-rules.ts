import { dirname, resolve } from 'node:path';
import { ConfigLoader } from '@erlint/config';
import { ErlintError } from '@erlint/core';
import { BUILT_IN_PACKS } from '@erlint/runner';
import { packTests, type RuleTest } from '@erlint/sdk/testing';
import { createCommand } from '../command-line.js';
import { ExitStatus } from '../exit-status.js';
import { print } from '../output.js';
import { enclosingPackModule, loadPackModule, ownPacksOf, type OwnPack } from '../scaffold/own-packs.js';
import { printable } from '../text.js';

export async function run(args: readonly string[]): Promise<ExitStatus> {
  const [module] = createCommand('test-rules')
    .argument('[pack]', "a pack's module; without it, the project's own packs")
    .parse(args, { from: 'user' }).args;
  const packs = await packsToTest(module);
  if (packs.length === 0)
    throw new ErlintError('the project has no rules of its own; "erlint new rule NAME" adds one');

  const tests = packs.flatMap(({ pack, file }) => packTests(pack, dirname(file)));
  let failed = 0;
  for (const test of tests) if (!(await passes(test))) failed++;
  print(`\n${tests.length - failed} passed, ${failed} failed\n`);
  return failed === 0 ? ExitStatus.ok : ExitStatus.findings;
}

async function packsToTest(named: string | undefined): Promise<OwnPack[]> {
  const cwd = process.cwd();
  const module = named === undefined ? enclosingPackModule(cwd) : resolve(named);
  if (module !== undefined) return loadPackModule(module);
  return ownPacksOf(await new ConfigLoader({ cwd }, BUILT_IN_PACKS).forFolder(cwd));
}

async function passes({ name, run }: RuleTest): Promise<boolean> {
  try {
    await run();
    print(`ok      ${printable(name)}\n`);
    return true;
  } catch (error) {
    const lines = (error instanceof Error ? error.message : String(error)).split('\n');
    print(`FAILED  ${printable(name)}\n${lines.map((line) => `  ${printable(line)}\n`).join('')}`);
    return false;
  }
}
