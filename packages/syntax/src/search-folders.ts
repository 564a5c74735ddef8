import type { FileContent, FoundFile } from './options.js';

/** Looks for a file as `file:path_open` does, and names it as the compiler would. */
export function searchFolders(
  name: string,
  folders: readonly string[],
  read: (path: string) => FileContent | undefined,
): FoundFile | undefined {
  for (const folder of isAbsolute(name) ? ['.'] : folders) {
    const path = joinPath(folder, name);
    const content = read(path);
    if (content !== undefined) return { path, content };
  }
  return undefined;
}

function isAbsolute(path: string): boolean {
  return /^(?:\/|[a-z]:[\\/])/i.test(path);
}

/** Unlike `path.join`, this keeps `..`, whose meaning depends on symbolic links. */
export function joinPath(folder: string, name: string): string {
  if (folder === '.' || isAbsolute(name)) return name;
  return `${folder}/${name}`.replace(/\/(?:\.?\/)+/g, '/');
}
