import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { ConfigLoader } from '@erlint/config';
import { editConfigFile, type ConfigEdit } from '@erlint/config/edit';
import { ErlintError } from '@erlint/core';
import { BUILT_IN_PACKS } from '@erlint/runner';
import { print } from '../output.js';
import { createConfigFile, relativeReference, shippedSchema } from './config-file.js';
import { provideTypes } from './editor-types.js';
import { enclosingPackModule, loadPackModule, ownPacksOf, type OwnPack } from './own-packs.js';
import { packModule, registration, ruleFiles, withRule } from './rule-template.js';
import { announce, createFiles } from './write.js';

const DEFAULT_PACK = 'team';

/** Adds a rule to the pack that `cwd` is in, or else to the project's own rules. */
export async function newRule(rule: string, cwd: string): Promise<void> {
  const module = enclosingPackModule(cwd);
  const [published] = module === undefined ? [] : await loadPackModule(module);
  if (published === undefined) return addToProject(rule, cwd);
  addToPack(rule, published);
  print(
    `\nEdit the rule and its fixture, then run "npm test". Add it to the pack's "configs" to recommend it.\n`,
  );
}

async function addToProject(rule: string, cwd: string): Promise<void> {
  const configuration = await new ConfigLoader({ cwd }, BUILT_IN_PACKS).forFolder(cwd);
  const folder = configuration.file === undefined ? cwd : dirname(configuration.file);
  // A pack's build output is no place for a rule.
  const configured = ownPacksOf(configuration).find(
    ({ file }) => !/[\\/]dist[\\/]/.test(relative(folder, file)),
  );
  const taken = configuration.plugins.map(({ pack }) => pack.name);
  const own = configured ?? (await localPack(folder, taken.includes(DEFAULT_PACK) ? 'local' : DEFAULT_PACK));
  addToPack(rule, own);
  provideTypes(dirname(own.file));

  const fixtures = relativeReference(folder, join(dirname(own.file), 'rules')).replace(/^\.\//, '');
  configure(configuration.file ?? createConfigFile(folder, shippedSchema(folder)), [
    ...(configured ? [] : [{ keys: ['plugins'], add: relativeReference(folder, own.file) }]),
    { keys: ['rules', `${own.pack.name}/${rule}`], set: 'warn' },
    { keys: ['ignores'], add: `${fixtures}/*.erl` },
  ]);
  print(`\nEdit the rule and its fixture, then run "erlint test-rules".\n`);
}

async function localPack(folder: string, name: string): Promise<OwnPack> {
  const path = join('lint', `${name}.ts`);
  const file = join(folder, path);
  if (!existsSync(file)) createFiles(folder, { [path]: packModule(name) });
  const [loaded] = await loadPackModule(file);
  return loaded ?? { pack: { name, rules: {} }, file };
}

function addToPack(rule: string, { pack, file }: OwnPack): void {
  if (Object.hasOwn(pack.rules, rule)) throw new ErlintError(`there is already a rule ${pack.name}/${rule}`);
  createFiles(dirname(file), ruleFiles(pack.name, rule));
  const module = withRule(readFileSync(file, 'utf8'), rule);
  if (module === undefined) {
    const { importLine, entry } = registration(rule);
    print(`\nAdd the rule to the pack in ${relative('.', file)}:\n  ${importLine}\n  rules: { ${entry} }\n`);
  } else {
    writeFileSync(file, module);
    announce('updated', file);
  }
}

function configure(file: string, edits: readonly ConfigEdit[]): void {
  if (editConfigFile(file, edits)) return announce('updated', file);
  const lines = edits.map(
    (edit) => `  ${edit.keys.join('.')}: ${JSON.stringify('set' in edit ? edit.set : [edit.add])}\n`,
  );
  print(`\nAdd to ${relative('.', file)}:\n${lines.join('')}`);
}
