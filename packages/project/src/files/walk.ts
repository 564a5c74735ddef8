import { join } from 'node:path';
import type { Files } from './files.js';
import { isWithin } from './paths.js';

/**
 * The folder and those below it that `enters` accepts, each once however many links lead to it.
 * Folders whose name starts with a dot are left out.
 */
export function foldersBelow(
  files: Files,
  start: string,
  enters: (folder: string) => boolean = () => true,
): string[] {
  const realStart = files.system.realPath(start);
  if (realStart === undefined || !files.isFolder(start)) return [];
  const found: string[] = [];
  const seen = new Set<string>();
  // Links come last, so that a folder goes by its own name where it has one.
  const links: string[] = [];

  const visit = (folder: string, real: string): void => {
    if (seen.has(real)) return;
    seen.add(real);
    found.push(folder);
    for (const { name, kind, isLink } of files.list(folder) ?? []) {
      if (kind !== 'folder' || name.startsWith('.')) continue;
      const child = join(folder, name);
      if (!enters(child)) continue;
      if (isLink) links.push(child);
      else visit(child, join(real, name));
    }
  };

  visit(start, realStart);
  for (const link of links) {
    const real = files.system.realPath(link);
    // A link back to above the start would bring in all its neighbours.
    if (real !== undefined && !isWithin(real, realStart)) visit(link, real);
  }
  return found;
}
