import { basename, dirname, extname, join, resolve } from 'node:path';
import type { Obstacle } from '@erlint/core';
import { distance } from 'fastest-levenshtein';
import { gitIgnoreBelow, type GitIgnore } from '../files/gitignore.js';
import { foldersBelow } from '../files/walk.js';
import { isOwnFolder } from '../layout/folder-roles.js';
import { isFetchedOrBuilt, type Layout, type LayoutContext, type SourceSet } from '../layout/layout.js';
import { buildFilesIn } from '../layout/other-builds.js';
import { lazy, memoize } from '../memo.js';
import { includeFolderIn } from '../options/options.js';

/** What builds make headers and modules from. */
const ORIGIN = /(\.set)?\.(mib|asn1?|proto|dia|xsd|thrift|piqi|[eh]rl\.(in|src|template|tpl|eex))$/;

/** Recognises the headers and modules that a build writes, before it has written them. */
export class GeneratedFiles {
  private readonly ignored: () => GitIgnore;

  constructor(
    private readonly context: LayoutContext,
    private readonly layout: Layout,
  ) {
    this.ignored = lazy(() => gitIgnoreBelow(context.files, layout.root));
  }

  /** `name` is absolute, or as a module of the set would include it. */
  whyMissing(name: string, set: SourceSet | undefined): Obstacle | undefined {
    const { files, shown } = this.context;
    const { root } = this.layout;
    const file = basename(name);
    const remedy = (set?.tool ?? this.layout.tool)?.toBuild ?? 'build the project';
    const origin = this.origins().get(stemOf(file));
    if (origin !== undefined) return { cause: `the build makes ${file} from ${shown(origin)}`, remedy };

    const folders = [
      set?.folder ?? root,
      ...(set?.builds().options.known ?? []).flatMap((one) => includeFolderIn(one) ?? []),
    ];
    const places = folders.map((folder) => resolve(folder, name));
    const homes = [set?.application?.folder ?? root, root];
    if (
      places.some((path) => this.isIgnoredOutput(path)) ||
      homes.some((home) => this.namedIn(home).has(file))
    )
      return { cause: `the build makes ${file}`, remedy };

    const isSlip = places
      .flatMap((path) => files.filesIn(dirname(path), extname(file)))
      .some((other) => distance(basename(other), file) <= 2);
    return set?.hasHooks && !isSlip ? { cause: `a hook of the build may make ${file}`, remedy } : undefined;
  }

  private readonly origins = lazy((): ReadonlyMap<string, string> => {
    const { files } = this.context;
    const paths = foldersBelow(files, this.layout.root, (folder) =>
      isOwnFolder(files, this.ignored(), folder),
    )
      .flatMap((folder) => files.filesIn(folder))
      .filter((path) => ORIGIN.test(path));
    return new Map(paths.map((path) => [stemOf(basename(path)), path]));
  });

  /** git ignores it, and not merely with all that is fetched and built. */
  private isIgnoredOutput(path: string): boolean {
    return (
      this.ignored().covers(path) && !isFetchedOrBuilt(this.layout, path) && this.ignored().ignoresFile(path)
    );
  }

  /** The headers that the build files of a folder speak of. */
  private readonly namedIn = memoize((folder: string): ReadonlySet<string> => {
    const { files } = this.context;
    const paths = [
      ...buildFilesIn(files, folder),
      join(folder, 'rebar.config'),
      join(folder, 'rebar.config.script'),
    ];
    const words = paths.flatMap((path) => files.readText(path)?.split(/[^\w.-]+/) ?? []);
    return new Set(words.filter((word) => word.endsWith('.hrl')));
  });
}

function stemOf(file: string): string {
  return file.replace(ORIGIN, '').replace(/(_g?pb|_piqi)?\.[eh]rl$/, '');
}
