import { basename, dirname, resolve } from 'node:path';
import type { Files } from './files.js';
import { foldersBelow } from './walk.js';

const REGEX_FOR: Readonly<Record<string, string>> = { '*': '.*', '?': '.', '{': '(?:', ',': '|', '}': ')' };

/** The folders that a pattern such as `apps/*` names, as `filelib:wildcard` reads it. */
export function foldersMatching(files: Files, base: string, pattern: string): string[] {
  const step = (folder: string, part: string): string[] => {
    if (part === '**') return foldersBelow(files, folder, (below) => !basename(below).startsWith('_'));
    if (!/[*?{]/.test(part)) return [resolve(folder, part)];
    const matcher = matcherOf(part);
    return files.foldersIn(folder).filter((child) => matcher.test(basename(child)));
  };
  return pattern
    .split('/')
    .reduce(
      (folders, part) => folders.flatMap((folder) => step(folder, part)),
      [pattern.startsWith('/') ? '/' : base],
    )
    .filter((folder) => files.isFolder(folder));
}

/** As `foldersMatching`, and files too. */
export function pathsMatching(files: Files, base: string, pattern: string): string[] {
  const matcher = matcherOf(basename(pattern));
  const matching = foldersMatching(files, base, dirname(pattern))
    .flatMap((folder) => files.filesIn(folder))
    .filter((path) => matcher.test(basename(path)));
  return [...matching, ...foldersMatching(files, base, pattern)].sort();
}

function matcherOf(part: string): RegExp {
  const special = /^[^{},]*(\{[^{}]*\}[^{},]*)*$/.test(part) ? '*?{,}' : '*?';
  const source = part.replace(/[^\w]/g, (sign) => (special.includes(sign) && REGEX_FOR[sign]) || `\\${sign}`);
  return new RegExp(`^${source}$`);
}
