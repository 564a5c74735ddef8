// npm run generate -- [--check] [NAME...]
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import * as prettier from 'prettier';
import { glob } from 'tinyglobby';
import type { Generator } from './generators/generator.js';

/** In order: each is loaded only after those before it have written their files, which it may import. */
const GENERATORS: Readonly<Record<string, () => Promise<{ default: Generator }>>> = {};

async function formatted(path: string, text: string): Promise<string> {
  const { ignored, inferredParser } = await prettier.getFileInfo(path, { ignorePath: '.prettierignore' });
  if (ignored || inferredParser === null) return text;
  return prettier.format(text, { ...(await prettier.resolveConfig(path)), filepath: path });
}

/** The files that differ from what the generator makes, with their new text, or none if they must go. */
async function staleFiles(generator: Generator): Promise<Map<string, string | undefined>> {
  const files = await generator.generate();
  const stale = new Map<string, string | undefined>();
  for (const [path, raw] of Object.entries(files)) {
    const text = await formatted(path, raw);
    if (!existsSync(path) || readFileSync(path, 'utf8') !== text) stale.set(path, text);
  }
  for (const path of await glob((generator.owns ?? []).map((folder) => `${folder}/**`))) {
    if (!(path in files)) stale.set(path, undefined);
  }
  return stale;
}

function update(path: string, text: string | undefined): void {
  if (text === undefined) {
    rmSync(path);
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  console.log(`${text === undefined ? 'removed' : 'wrote'} ${path}`);
}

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
