import { ConfigLoader, rulePage, unknownRule } from '@erlint/config';
import { ErlintError } from '@erlint/core';
import { BUILT_IN_PACKS } from '@erlint/runner';
import { createCommand } from '../command-line.js';
import { ExitStatus } from '../exit-status.js';
import { print } from '../output.js';
import { addConfigOptions, sessionOptions } from '../session-options.js';
import { printableLines } from '../text.js';

export async function run(args: readonly string[]): Promise<ExitStatus> {
  const command = addConfigOptions(createCommand('explain'))
    .argument('<rule>', 'as a finding names it')
    .parse(args, { from: 'user' });
  const [name = ''] = command.args;
  const { rules } = await new ConfigLoader(sessionOptions(command), BUILT_IN_PACKS).forFolder('.');
  const rule = rules.get(name);
  if (!rule) throw new ErlintError(`${name}: ${unknownRule(name, new Set(rules.keys()))}`);
  print(printableLines(rulePage(name, rule)));
  return ExitStatus.ok;
}
