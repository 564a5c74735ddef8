import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { RESERVED_PACK_NAMES } from '@erlint/config';
import { ErlintError } from '@erlint/core';
import { Argument } from 'commander';
import { createCommand } from '../command-line.js';
import { ExitStatus } from '../exit-status.js';
import { print } from '../output.js';
import { newRule } from '../scaffold/new-rule.js';
import { PACK_MODULE, packFiles } from '../scaffold/pack-template.js';
import { createFiles } from '../scaffold/write.js';
import { run as listRules } from './rules.js';

const NAME = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/;

export async function run(args: readonly string[]): Promise<ExitStatus> {
  const [kind, name = ''] = createCommand('new')
    .addArgument(new Argument('<kind>', 'what to make').choices(['rule', 'pack']))
    .argument('<name>', 'such as no-sleep for a rule, and acme or @scope/acme for a pack')
    .parse(args, { from: 'user' }).args;
  if (kind === 'rule') await newRule(checked(name), process.cwd());
  else await newPack(name);
  return ExitStatus.ok;
}

async function newPack(given: string): Promise<void> {
  const [, scope = '', name = ''] = /^(@[a-z0-9][a-z0-9._-]*\/)?(?:erlint-pack-)?([^]*)$/.exec(given) ?? [];
  if (RESERVED_PACK_NAMES.includes(name)) {
    throw new ErlintError(`the name "${name}" is taken by erlint itself`);
  }
  const folder = `erlint-pack-${checked(name)}`;
  if (existsSync(folder) && readdirSync(folder).length > 0) throw new ErlintError(`${folder} already exists`);
  createFiles(folder, packFiles(scope + folder, name));
  await listRules(['--pack', resolve(folder, PACK_MODULE), '--update', join(folder, 'README.md')]);
  print(`\nNext:\n  cd ${folder}\n  npm install\n  npm test\n`);
}

function checked(name: string): string {
  if (NAME.test(name)) return name;
  throw new ErlintError(
    `"${name}" cannot be a name: use lower-case words with hyphens between them, as in no-sleep`,
  );
}
