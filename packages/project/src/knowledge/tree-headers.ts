import { basename, join, sep } from 'node:path';
import type { Files } from '../files/files.js';
import { gitIgnoreBelow } from '../files/gitignore.js';
import { foldersBelow } from '../files/walk.js';
import { dataIn, isOwnFolder } from '../layout/folder-roles.js';
import type { Application, Layout } from '../layout/layout.js';

/** Every header of a project's tree, and the public ones of what it has fetched. */
export class TreeHeaders {
  private readonly byName = new Map<string, string[]>();

  constructor(
    private readonly files: Files,
    { root, isOneFolder }: Layout,
    fetched: readonly Application[],
  ) {
    const ignored = gitIgnoreBelow(files, root);
    const enters = (folder: string): boolean =>
      !isOneFolder && isOwnFolder(files, ignored, folder) && !dataIn(root, folder);
    const folders = [
      ...foldersBelow(files, root, enters),
      ...fetched.map(({ folder }) => join(folder, 'include')),
    ];
    for (const path of folders.flatMap((folder) => files.filesIn(folder, '.hrl')))
      this.byName.set(basename(path), [...(this.byName.get(basename(path)) ?? []), path]);
  }

  /** Those whose path ends as an include does, each file once. */
  fitting(name: string): string[] {
    const ending = sep + join(name.replace(/^(\.\.?\/)+/, ''));
    const paths = (this.byName.get(basename(name)) ?? []).filter((path) => path.endsWith(ending));
    return [...new Map(paths.map((path) => [this.files.system.realPath(path), path])).values()];
  }
}
