// npm run generate -- [--check] [NAME...]
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Generator } from './generators/generator.js';
import { staleFiles, update } from './generators/output.js';

/** In order: each is loaded only after those before it have written their files, which it may import. */
const GENERATORS: Readonly<Record<string, () => Promise<{ default: Generator }>>> = {
  'otp-facts': () => import('./generators/otp-facts.js'),
  schemas: () => import('./generators/schemas.js'),
  'rule-reference': () => import('./generators/rule-reference.js'),
  'sdk-reference': () => import('./generators/sdk-reference.js'),
  compatibility: () => import('./generators/compatibility.js'),
  'other-linters': () => import('./generators/other-linters.js'),
  picture: () => import('./generators/picture.js'),
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { check: { type: 'boolean' } },
});
process.chdir(resolve(import.meta.dirname, '..'));

for (const name of positionals.length > 0 ? positionals : Object.keys(GENERATORS)) {
  const load = GENERATORS[name];
  if (!load) {
    console.error(`No generator is called ${name}. There are: ${Object.keys(GENERATORS).join(', ')}.`);
    process.exit(2);
  }
  for (const [path, text] of await staleFiles((await load()).default)) {
    if (values.check) {
      console.error(`${path} is stale: run npm run generate`);
      process.exitCode = 1;
    } else {
      update(path, text);
    }
  }
}
