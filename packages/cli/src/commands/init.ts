import { dirname, relative } from 'node:path';
import { builtInRules, ConfigLoader, type Configuration } from '@erlint/config';
import { editConfigFile } from '@erlint/config/edit';
import { ErlintError } from '@erlint/core';
import { translate } from '@erlint/elvis';
import { BUILT_IN_PACKS } from '@erlint/runner';
import { createCommand } from '../command-line.js';
import { findElvisConfig } from '../elvis/find-config.js';
import { ExitStatus } from '../exit-status.js';
import { print } from '../output.js';
import { createConfigFile, shippedSchema, writeSchema } from '../scaffold/config-file.js';
import { announce } from '../scaffold/write.js';

export async function run(args: readonly string[]): Promise<ExitStatus> {
  const { schema } = createCommand('init')
    .option('--schema', "write a schema that also covers the project's plugins, and point $schema at it")
    .parse(args, { from: 'user' })
    .opts<{ schema?: true }>();
  const cwd = process.cwd();
  const configuration = await new ConfigLoader({ cwd }, BUILT_IN_PACKS).forFolder(cwd);
  const { file } = configuration;

  if (file !== undefined && schema) {
    updateSchema(file, configuration);
  } else if (file !== undefined && dirname(file) === cwd) {
    throw new ErlintError(
      `${relative(cwd, file)} already configures this folder; "erlint init --schema" writes its schema`,
    );
  } else {
    const shipped = schema ? undefined : shippedSchema(cwd);
    const elvis = findElvisConfig(cwd);
    const settings = elvis ? translate(elvis.config, cwd) : { extends: ['recommended'] };
    createConfigFile(cwd, shipped ?? writeSchema(cwd, builtInRules(BUILT_IN_PACKS)), settings);
    if (elvis) print(`It has the rules that ${relative(cwd, elvis.path)} sets for Elvis.\n`);
    if (file !== undefined)
      print(`It takes the place of ${relative(cwd, file)} here, unless you add that to "extends".\n`);
  }
  return ExitStatus.ok;
}

function updateSchema(file: string, { rules }: Configuration): void {
  const reference = writeSchema(dirname(file), rules);
  // An editor takes the schema of package.json for the whole file.
  if (!file.endsWith('package.json') && editConfigFile(file, [{ keys: ['$schema'], set: reference }])) {
    announce('updated', file);
  } else if (/(\.ya?ml|\.erlintrc)$/.test(file)) {
    print(
      `For completion, start ${relative('.', file)} with:\n  # yaml-language-server: $schema=${reference}\n`,
    );
  }
}
