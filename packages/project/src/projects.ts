import { basename, dirname } from 'node:path';
import { ErlintError } from '@erlint/core';
import type { Files } from './files/files.js';
import { repositoryAround } from './files/gitignore.js';
import { foldersUpFrom, isWithin } from './files/paths.js';
import { applicationAt, looksLikeApplication } from './layout/applications.js';
import { isCatchAll } from './layout/folder-roles.js';
import type { Application, Layout, LayoutContext } from './layout/layout.js';
import { erlangMkLayout, isErlangMkRoot } from './layout/make/erlang-mk.js';
import { isMixRoot, mixLayout } from './layout/mix/layout.js';
import { plainLayout, plainRootOf, type PlainRoot } from './layout/plain.js';
import { isRebarRoot, rebarLayout } from './layout/rebar/layout.js';
import { memoize } from './memo.js';
import { Project } from './project.js';

/** erlang.mk comes first, as it writes a rebar.config for the sake of rebar3's users. */
const BUILD_TOOLS = [
  { isRoot: isErlangMkRoot, layoutOf: erlangMkLayout },
  { isRoot: isRebarRoot, layoutOf: rebarLayout },
  { isRoot: isMixRoot, layoutOf: mixLayout },
];
const HOLDS_APPLICATIONS = /^(apps|applications|libs?|src)$/;

/** Finds the project that a folder belongs to. */
export class Projects {
  private readonly files: Files;
  private readonly contexts: readonly string[];
  private readonly plainTrees = new Map<string, Project>();

  constructor(
    private readonly context: LayoutContext,
    cwd: string,
    givenPaths: readonly string[],
  ) {
    const files = (this.files = context.files);
    const givenFolders = givenPaths.filter((path) => !path.endsWith('.erl') && files.isFolder(path));
    this.contexts = [...(isCatchAll(cwd) ? [] : [cwd]), ...givenFolders];
  }

  /** The nearest project with a build tool, the umbrella that has that among its applications, or the tree around. */
  readonly of = memoize((folder: string): Project => {
    const nearest = foldersUpFrom(folder).find(this.isRoot);
    if (nearest === undefined) return this.plain(plainRootOf(this.files, folder, this.contexts));
    const umbrella = this.outerRoots(nearest)
      .map(this.built)
      .findLast((outer) => outer.takesIn(nearest));
    return umbrella ?? this.treeAround(nearest) ?? this.built(nearest);
  });

  ofFile(path: string): Project {
    return this.of(dirname(path));
  }

  /** The project whose layout has this root. */
  at(root: string): Project {
    return (this.isRoot(root) ? undefined : this.plainTrees.get(root)) ?? this.of(root);
  }

  readonly isRoot = memoize((folder: string): boolean => this.toolAt(folder) !== undefined);

  /** A dependency's own layout. Its mistakes are not the user's, so they only make it a plain folder. */
  readonly ofDependency = memoize(({ folder }: Application): Project => {
    const context = { ...this.context, profiles: [], env: {} };
    try {
      const layout = this.toolAt(folder)?.layoutOf(context, folder);
      if (layout) return new Project(context, layout);
    } catch (error) {
      if (!(error instanceof ErlintError)) throw error;
    }
    return this.readPlain({ folder, recursive: true });
  });

  /** The applications that share a tree with a project and are not its own. */
  neighboursOf({ layout: { root, tool, neighbours = [] } }: Project): Application[] {
    const { files } = this;
    const isInside = tool !== undefined && this.isInsideTree(root);
    const [outer] = isInside ? this.outerRoots(root).filter((one) => this.isInsideTree(root, one)) : [];
    const siblings = isInside ? files.foldersIn(dirname(root)).filter((one) => !files.has(one, '.git')) : [];
    return [
      ...(outer === undefined ? [] : this.of(outer).layout.applications),
      ...[...neighbours, ...siblings]
        .filter((folder) => folder !== root && looksLikeApplication(files, folder))
        .map((folder) => applicationAt(files, folder)),
    ];
  }

  private readonly toolAt = memoize((folder: string) =>
    BUILD_TOOLS.find(({ isRoot }) => isRoot(this.files, folder)),
  );

  private outerRoots(root: string): string[] {
    return foldersUpFrom(root).slice(1).filter(this.isRoot);
  }

  /** Whether a root and a folder above it lie in one checkout, or else in one folder that erlint was asked about. */
  private isInsideTree(root: string, above = dirname(root)): boolean {
    const repository = repositoryAround(this.files, root);
    return (repository === undefined ? this.contexts : [repository]).some((top) => isWithin(top, above));
  }

  /** An application with a build of its own, in a folder of applications that no build speaks for, is a part of that tree. */
  private isPart(root: string): boolean {
    const name = basename(dirname(root));
    return (
      HOLDS_APPLICATIONS.test(name) &&
      !this.files.has(root, '.git') &&
      (name === 'apps' || this.isInsideTree(root, dirname(dirname(root)))) &&
      looksLikeApplication(this.files, root) &&
      this.outerRoots(root).length === 0
    );
  }

  private treeAround(root: string): Project | undefined {
    if (!this.isPart(root)) return undefined;
    const tree = this.plain({ ...plainRootOf(this.files, dirname(root), this.contexts), recursive: true });
    return tree.takesIn(root) ? tree : undefined;
  }

  private readonly built = memoize((root: string): Project => new Project(this.context, this.layoutAt(root)));

  private layoutAt(root: string): Layout {
    return (this.toolAt(root)?.layoutOf ?? rebarLayout)(this.context, root);
  }

  private plain(root: PlainRoot): Project {
    if (!root.recursive) return this.plainFolder(root.folder);
    const project = this.plainTrees.get(root.folder) ?? this.readPlain(root);
    this.plainTrees.set(root.folder, project);
    return project;
  }

  private readonly plainFolder = memoize((folder: string) => this.readPlain({ folder, recursive: false }));

  private readPlain(root: PlainRoot): Project {
    const partAt = (folder: string): Layout | undefined =>
      this.isPart(folder) ? this.built(folder).layout : undefined;
    return new Project(this.context, plainLayout(this.context, root, { isRoot: this.isRoot, partAt }));
  }
}
