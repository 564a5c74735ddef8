import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { VERSION } from '@erlint/core';
import { build } from 'esbuild';
import { LICENCES, licencesOf } from '../build/licences.js';
import { runTool } from '../support/npm.js';

const SOURCE = 'packages/vscode';
/** The last that runs on Node 20. */
const VSCE = '@vscode/vsce@3.9.2';

/** Packages the extension, with `dist` inside it as the server. */
export async function buildExtension(path: string): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'erlint-extension-'));
  try {
    await layOutExtension(folder);
    mkdirSync(dirname(path), { recursive: true });
    runTool(
      VSCE,
      ['package', '--no-dependencies', '--allow-missing-repository', '--out', resolve(path)],
      folder,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return path;
}

/** Writes the files that VS Code installs. */
export async function layOutExtension(folder: string): Promise<void> {
  const { metafile } = await build({
    entryPoints: [`${SOURCE}/src/extension.ts`],
    outfile: join(folder, 'extension.cjs'),
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20.9',
    external: ['vscode'],
    metafile: true,
  });
  writeFileSync(join(folder, LICENCES), licencesOf(Object.keys(metafile.inputs)));
  for (const name of ['lib', 'data', 'build-id', LICENCES]) {
    cpSync(`dist/${name}`, join(folder, 'erlint', name), { recursive: true });
  }
  cpSync('LICENSE', join(folder, 'LICENSE'));
  cpSync(`${SOURCE}/README.md`, join(folder, 'README.md'));
  cpSync('schema/config.schema.json', join(folder, 'schema/config.schema.json'));
  const inPackageJson = { properties: { erlint: { $ref: './config.schema.json' } } };
  writeFileSync(join(folder, 'schema/package.schema.json'), JSON.stringify(inPackageJson));

  const manifest: unknown = JSON.parse(readFileSync(`${SOURCE}/package.json`, 'utf8'));
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify(Object.assign({ version: VERSION }, manifest), null, 2),
  );
  // All that is here belongs in the package, which vsce wants to be told.
  writeFileSync(join(folder, '.vscodeignore'), '');
}
