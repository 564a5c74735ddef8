import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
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

/** The other configurations in the folder of the one that counts. */
export function passedOver(path: string): string[] {
  return (
    SEARCH_PLACES.slice(SEARCH_PLACES.indexOf(basename(path)) + 1)
      .map((name) => join(dirname(path), name))
      .filter(mayHoldConfiguration)
      // As a dependency, erlint has a version for its value.
      .filter(
        (other) =>
          basename(other) !== 'package.json' || /"erlint"\s*:\s*\{/.test(readFileSync(other, 'latin1')),
      )
  );
}
