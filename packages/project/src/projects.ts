import { dirname } from 'node:path';
import { ErlintError } from '@erlint/core';
import type { Files } from './files/files.js';
import { foldersUpFrom } from './files/paths.js';
import { erlangMkLayout, isErlangMkRoot } from './layout/erlang-mk.js';
import type { Application } from './layout/layout.js';
import { isCatchAll, plainLayout, plainRootOf, type PlainRoot } from './layout/plain.js';
import { isRebar3Root, rebar3Layout } from './layout/rebar3.js';
import { memoize } from './memo.js';
import { Project } from './project.js';

/** Finds the project that a folder belongs to. */
export class Projects {
  private readonly contexts: readonly string[];

  constructor(
    private readonly files: Files,
    private readonly profiles: readonly string[],
    cwd: string,
    givenPaths: readonly string[],
  ) {
    const givenFolders = givenPaths.filter((path) => !path.endsWith('.erl') && files.isFolder(path));
    this.contexts = [...(isCatchAll(cwd) ? [] : [cwd]), ...givenFolders];
  }

  readonly of = memoize(
    (folder: string): Project =>
      this.builtAround(folder) ?? this.plain(plainRootOf(this.files, folder, this.contexts)),
  );

  /** The nearest project with a build tool, or the umbrella that counts it among its applications. */
  readonly builtAround = memoize((folder: string): Project | undefined => {
    const [nearest, ...outer] = foldersUpFrom(folder).filter(this.isRoot);
    if (nearest === undefined) return undefined;
    const umbrella = outer
      .map(this.built)
      .findLast(({ layout }) => layout.applications.some((application) => application.folder === nearest));
    return umbrella ?? this.built(nearest);
  });

  readonly isRoot = memoize(
    (folder: string): boolean => isRebar3Root(this.files, folder) || isErlangMkRoot(this.files, folder),
  );

  /** A dependency's own layout. Its mistakes are not the user's, so they only make it a plain folder. */
  readonly ofDependency = memoize(({ folder }: Application): Project => {
    try {
      if (this.isRoot(folder)) return this.read(folder, []);
    } catch (error) {
      if (!(error instanceof ErlintError)) throw error;
    }
    return this.plainTree(folder);
  });

  private readonly built = memoize((root: string): Project => this.read(root, this.profiles));

  /** erlang.mk comes first, as it writes a rebar.config for the sake of rebar3's users. */
  private read(root: string, profiles: readonly string[]): Project {
    const layoutOf = isErlangMkRoot(this.files, root) ? erlangMkLayout : rebar3Layout;
    return new Project(this.files, layoutOf(this.files, root, profiles));
  }

  private plain({ folder, recursive }: PlainRoot): Project {
    return recursive ? this.plainTree(folder) : this.plainFolder(folder);
  }

  private readonly plainTree = memoize((folder: string) => this.readPlain({ folder, recursive: true }));
  private readonly plainFolder = memoize((folder: string) => this.readPlain({ folder, recursive: false }));

  private readPlain(root: PlainRoot): Project {
    return new Project(this.files, plainLayout(this.files, root, this.isRoot, this.profiles));
  }

  ofFile(path: string): Project {
    return this.of(dirname(path));
  }
}
