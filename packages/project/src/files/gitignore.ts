import { dirname, join, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { memoize } from '../memo.js';
import { disk } from './file-system.js';
import { Files } from './files.js';
import { foldersUpFrom, isWithin } from './paths.js';

/** The patterns that one folder contributes. */
interface Layer {
  readonly folder: string;
  readonly patterns: Ignore;
}

export interface GitIgnore {
  ignoresFile(path: string): boolean;
  ignoresFolder(path: string): boolean;
  /** Whether a `!` pattern makes an exception for it. */
  keepsFolder(path: string): boolean;
  /** Whether the folder lies below the start. */
  covers(path: string): boolean;
}

/** What git would ignore below `start`. The start itself was asked for, so patterns that cover it whole do not count. */
export function gitIgnoreBelow(files: Files, start: string): GitIgnore {
  const above = foldersUpFrom(start);
  const repository = above.findIndex((folder) => files.has(folder, '.git'));
  const inherited = above
    .slice(0, repository < 0 ? undefined : repository + 1)
    .flatMap((folder) => layerOf(files, folder))
    .filter((layer) => layer.folder === start || !ignores([layer], start, '/'));

  const layersIn: (folder: string) => readonly Layer[] = memoize((folder) => {
    if (folder === start) return inherited;
    const outer = files.has(folder, '.git') ? [] : layersIn(dirname(folder));
    return [...layerOf(files, folder), ...outer];
  });
  return {
    ignoresFile: (path) => ignores(layersIn(dirname(path)), path, '') === true,
    ignoresFolder: (path) => ignores(layersIn(dirname(path)), path, '/') === true,
    keepsFolder: (path) => ignores(layersIn(dirname(path)), path, '/') === false,
    covers: (path) => path !== start && isWithin(start, path),
  };
}

/** Files directly in `start` all stay, as `.gitignore` may ignore itself. */
export function withoutGitIgnored(paths: readonly string[], start: string): string[] {
  const git = gitIgnoreBelow(new Files(disk, start), start);
  return paths.filter((path) => !git.covers(dirname(path)) || !git.ignoresFile(path));
}

function layerOf(files: Files, folder: string): Layer[] {
  const texts = [
    files.has(folder, '.git') ? files.readText(join(folder, '.git/info/exclude')) : undefined,
    files.readText(join(folder, '.gitignore')),
  ].filter((text) => text !== undefined);
  if (texts.length === 0) return [];
  return [
    { folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(texts.join('\n')) },
  ];
}

/** The innermost layer that has an opinion decides. */
function ignores(layers: readonly Layer[], path: string, suffix: string): boolean | undefined {
  for (const { folder, patterns } of layers) {
    const { ignored, unignored } = patterns.test(relative(folder, path).replaceAll(sep, '/') + suffix);
    if (ignored || unignored) return ignored;
  }
  return undefined;
}

/** The top of the git checkout that holds the folder. */
export function repositoryAround(files: Files, folder: string): string | undefined {
  return foldersUpFrom(folder).find((above) => files.has(above, '.git'));
}
