import { ErlintError } from '@erlint/core';
import { displayPath, Session, updateBaselines, type SessionOptions } from '@erlint/runner';
import { createCommand } from '../command-line.js';
import { ExitStatus } from '../exit-status.js';
import { print, printError } from '../output.js';
import { scheduling } from '../scheduling.js';
import { addSessionOptions, sessionOptions } from '../session-options.js';
import { plural, printable } from '../text.js';

interface Flags {
  readonly prune?: boolean;
  readonly baseline?: string;
  readonly cache: boolean;
}

export async function run(args: readonly string[]): Promise<ExitStatus> {
  const command = addSessionOptions(createCommand('baseline'))
    .argument('[path...]', 'files and folders; without any, the project in the current folder')
    .option('--prune', 'only remove what has been mended')
    .option('--baseline <file>', 'write this file')
    .option('--no-cache', 'neither read nor write the cache')
    .parse(args, { from: 'user' });
  const { prune = false, baseline, cache } = command.opts<Flags>();
  return record({ ...sessionOptions(command), paths: command.args, cache, baseline }, prune);
}

/** What is recorded of a rule that was not run stays. */
export async function record(
  options: SessionOptions,
  prune: boolean,
  wasRun?: (rule: string) => boolean,
): Promise<ExitStatus> {
  const session = new Session({ ...options, baseline: false, ...scheduling() });
  const result = await session.lint();
  const failures = [...result.refusals, ...result.failures];
  [...result.notices, ...failures].forEach(printError);
  if (failures.length > 0)
    throw new ErlintError('no baseline was written, because the findings are incomplete');

  for (const { path, total, added, removed, unchecked } of await updateBaselines(
    result,
    session,
    options,
    prune,
    wasRun,
  )) {
    const name = printable(displayPath(path, options.cwd));
    print(`${name} records ${plural(total, 'problem')}: ${added} added, ${removed} removed.\n`);
    if (unchecked > 0) print(`It keeps ${plural(unchecked, 'problem')} in code that could not be checked.\n`);
  }
  return ExitStatus.ok;
}
