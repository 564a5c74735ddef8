import { basename, dirname, join } from 'node:path';
import type { Files } from './files/files.js';
import { applicationAt, libraryFolders, nameOfFolder } from './layout/applications.js';
import type { Application, Dependency, SourceSet } from './layout/layout.js';
import { lazy, memoize } from './memo.js';
import type { Project } from './project.js';
import type { Projects } from './projects.js';

/** Where a module that is not OTP's can be read. */
export interface ModuleLocation {
  /** A source, a grammar or a beam. */
  readonly path: string;
  readonly application: string | undefined;
  /** Absent for a beam. */
  readonly set: SourceSet | undefined;
  /** Whether it is one of the project's own sources. */
  readonly isOwn: boolean;
}

/** What the command line and the environment add to every project. */
export interface Libraries {
  /** `-pa` and `-pz`. */
  readonly beamFolders: readonly string[];
  /** `ERL_LIBS`. */
  readonly libraryFolders: readonly string[];
}

/** The applications and modules that a compiler run would find, OTP's aside. Nothing need have been built. */
export class CodePath {
  constructor(
    private readonly files: Files,
    private readonly libraries: Libraries,
    /** Both are absent for `erlint erlc`, which reads no source but the one that it is given. */
    readonly project?: Project,
    private readonly projects?: Projects,
  ) {}

  /** Those that are not the project's own. */
  private readonly others = lazy((): readonly Application[] => {
    const onPath = this.libraries.beamFolders.map((folder) =>
      basename(folder) === 'ebin' ? dirname(folder) : folder,
    );
    const inLibraries = this.libraries.libraryFolders
      .flatMap((library) => libraryFolders(this.files, library))
      .filter((folder) => this.project !== undefined || this.files.has(folder, 'ebin'));
    const given = [...onPath, ...inLibraries].map((folder) =>
      this.project
        ? applicationAt(this.files, folder)
        : { name: nameOfFolder(folder), folder, resourceFile: undefined },
    );
    const neighbours = (this.project && this.projects?.neighboursOf(this.project)) ?? [];
    return [...(this.project?.fetched() ?? []), ...given, ...neighbours];
  });

  readonly applications = lazy((): readonly Application[] => [
    ...(this.project?.layout.applications ?? []),
    ...this.others(),
  ]);

  readonly absentDependencies = lazy(
    (): readonly Dependency[] => this.project?.dependenciesBeyond(this.applications()) ?? [],
  );

  readonly application = memoize(
    (name: string): Application | undefined =>
      this.applications().find((application) => application.name === name) ??
      this.applications().find(({ folder }) => nameOfFolder(folder) === name),
  );

  /** Every source of this name in the project, or else the first other place that has the module. */
  readonly locate = memoize((name: string): readonly ModuleLocation[] => {
    const own = this.project?.modules().get(name);
    if (own)
      return own.map(({ path, set }) => ({ path, set, application: set.application?.name, isOwn: true }));
    const other = this.beamOnPath(name) ?? this.sourceElsewhere(name) ?? this.beamInApplications(name);
    return other ? [other] : [];
  });

  private sourceElsewhere(name: string): ModuleLocation | undefined {
    for (const application of this.others()) {
      const sources = this.projects?.ofDependency(application).modules().get(name);
      const source = sources?.find(
        ({ set }) => !set.isTest && set.application?.folder === application.folder,
      );
      if (source) return { ...source, application: application.name, isOwn: false };
    }
    return undefined;
  }

  private beamOnPath(name: string): ModuleLocation | undefined {
    const folder = this.libraries.beamFolders.find((one) => this.files.has(one, `${name}.beam`));
    if (folder === undefined) return undefined;
    return beamIn(folder, name, basename(folder) === 'ebin' ? nameOfFolder(dirname(folder)) : undefined);
  }

  private beamInApplications(name: string): ModuleLocation | undefined {
    const root = this.project?.layout.root;
    const places = [
      ...this.applications(),
      ...(this.project?.builtCopies() ?? []),
      ...(root === undefined ? [] : [{ name: undefined, folder: root }]),
    ];
    const place = places.find(({ folder }) => this.files.has(join(folder, 'ebin'), `${name}.beam`));
    return place && beamIn(join(place.folder, 'ebin'), name, place.name);
  }
}

function beamIn(folder: string, name: string, application: string | undefined): ModuleLocation {
  return { path: join(folder, `${name}.beam`), application, set: undefined, isOwn: false };
}
