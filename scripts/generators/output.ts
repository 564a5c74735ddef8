import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import * as prettier from 'prettier';
import { glob } from 'tinyglobby';
import type { Generator } from './generator.js';

async function formatted(path: string, text: string): Promise<string> {
  const { ignored, inferredParser } = await prettier.getFileInfo(path, { ignorePath: '.prettierignore' });
  if (ignored || inferredParser === null) return text;
  return prettier.format(text, { ...(await prettier.resolveConfig(path)), filepath: path });
}

/** The files that differ from what the generator makes, with their new text, or none if they must go. */
export async function staleFiles(generator: Generator): Promise<Map<string, string | undefined>> {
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

export function update(path: string, text: string | undefined): void {
  if (text === undefined) {
    rmSync(path);
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  console.log(`${text === undefined ? 'removed' : 'wrote'} ${path}`);
}
