import { isAbsolute, relative, sep } from 'node:path';

/** Takes an absolute path. */
export type FileFilter = (path: string) => boolean;

/**
 * Matches the files that the globs name, and those in the folders that they name.
 * A path is taken from the first of `folders` that holds it.
 */
export async function fileFilter(globs: readonly string[], folders: readonly string[]): Promise<FileFilter> {
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import('picomatch');
  const tests = globs.map((glob) => ({
    includes: !glob.startsWith('!'),
    matches: picomatch(spellOut(glob.replace(/^!/, '')), { dot: true }),
  }));
  return (path) => {
    const name = folders
      .map((folder) => relative(folder, path))
      .find(isInside)
      ?.replaceAll(sep, '/');
    if (name === undefined) return false;
    // Exceptions alone are exceptions to everything.
    return (
      tests.findLast(({ matches }) => matches(name))?.includes ?? tests.every(({ includes }) => !includes)
    );
  };
}

/** As in .gitignore, a glob is tied to its folder by a slash at its start or in its middle. */
function spellOut(glob: string): string[] {
  const trimmed = glob.replace(/\/$/, '');
  const tied = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
  return tied === '' || glob === '.' || glob === './' ? ['**'] : [tied, `${tied}/**`];
}

function isInside(relativePath: string): boolean {
  return !relativePath.startsWith(`..${sep}`) && !isAbsolute(relativePath);
}
