import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from '../../scripts/support/npm.js';
import { REPOSITORY, tempFolder, writeFiles } from './folder.js';
import './plain-children.js';

/** Packs a copy without its scripts: `prepare` would rebuild dist/ under the other tests' feet. */
export function packErlint(t) {
  const copy = tempFolder(t);
  const { scripts, ...manifest } = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));
  for (const name of manifest.files.filter((name) => existsSync(join(REPOSITORY, name)))) {
    cpSync(join(REPOSITORY, name), join(copy, name), { recursive: true });
  }
  writeFiles(copy, { 'package.json': manifest });
  return join(copy, npm(['pack'], copy).trim());
}

/** Installs the packed package outside the repository, and gives the script of its command. */
export function installPackage(t) {
  const folder = tempFolder(t, { 'package.json': {} });
  npm(['install', '--offline', '--no-audit', packErlint(t)], folder);
  return join(folder, 'node_modules/.bin/erlint');
}
