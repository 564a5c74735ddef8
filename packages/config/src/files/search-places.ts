import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { readText } from './decode.js';

/** The names that a configuration file can have. Of several in one folder, the first counts. */
export const SEARCH_PLACES = [
  '.erlintrc',
  '.erlintrc.json',
  '.erlintrc.yaml',
  '.erlintrc.yml',
  'erlint.config.js',
  'erlint.config.mjs',
  'erlint.config.cjs',
  'erlint.config.ts',
  'package.json',
];

/** A quick look, which spares a run without configuration the loading of any library. */
export function mayHoldConfiguration(path: string): boolean {
  if (!existsSync(path)) return false;
  if (basename(path) !== 'package.json') return true;
  try {
    return /"erlint"\s*:/.test(readText(path));
  } catch {
    // It may be anyone's, in a folder far above the project.
    return false;
  }
}
