import { existsSync, readFileSync } from 'node:fs';

const sea = 'getBuiltinModule' in process ? process.getBuiltinModule('node:sea') : undefined;

/** The single executable holds the files of `dist` as assets. */
export const IS_EXECUTABLE = sea?.isSea() ?? false;

/** A file that is installed with erlint, by its path in `dist`. */
export function readOwnFile(path: string): string {
  return sea && IS_EXECUTABLE ? sea.getAsset(path, 'utf8') : readFileSync(urlOf(path), 'utf8');
}

export function hasOwnFile(path: string): boolean {
  if (!sea || !IS_EXECUTABLE) return existsSync(urlOf(path));
  try {
    sea.getRawAsset(path);
    return true;
  } catch {
    return false;
  }
}

function urlOf(path: string): URL {
  return new URL(`../${path}`, import.meta.url);
}
