import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder } from './files/create-folder.js';

/** Where the system keeps a user's caches, if it says who the user is. */
export function defaultCacheFolder(env: NodeJS.ProcessEnv): string | undefined {
  if (env.ERLINT_CACHE_DIR) return env.ERLINT_CACHE_DIR;
  const inHome = process.platform === 'darwin' ? 'Library/Caches' : '.cache';
  const caches = env.XDG_CACHE_HOME || env.LOCALAPPDATA || (env.HOME && join(env.HOME, inHome));
  return caches ? join(caches, 'erlint') : undefined;
}

/** A folder that is ours alone is kept out of git. */
export function createCacheFolder(folder: string): void {
  createFolder(folder, 0o700);
  if (readdirSync(folder).length === 0) writeFileSync(join(folder, '.gitignore'), '*\n');
}
