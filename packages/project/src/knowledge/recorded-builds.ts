// A beam records the source that it was compiled from and the options that were given, whatever tool gave them.
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Obstacle } from '@erlint/core';
import { formatTerm, isAtom } from '@erlint/syntax';
import { readBeam } from '../beam/beam-file.js';
import { decodeTerm } from '../beam/external-term.js';
import type { Files } from '../files/files.js';
import { foldersUpFrom, isWithin } from '../files/paths.js';
import { foldersBelow } from '../files/walk.js';
import type { Layout, LayoutContext, SourceSet } from '../layout/layout.js';
import { otpAround } from '../layout/other-builds.js';
import { memoize } from '../memo.js';
import {
  includeFolderIn,
  macroIn,
  optionsFrom,
  withIncludeFolders,
  type CompilerOption,
  type Options,
} from '../options/options.js';
import { elementsOf, nameOf, valuesOf } from '../options/proplists.js';

const OUTPUT_FOLDER =
  /^(ebin.*|_?build.*|cmake-build.*|bazel-bin|buck-out|out(put)?|target|dist|obj|bin|beams?|\.eunit)$/;
const FOLDER_OF_TEST_BUILD = /(^|[-_+.])(test|eunit|ct)($|[-_+])/;
const MACROS_OF_TEST_BUILDS = ['TEST', 'EUNIT', 'COMMON_TEST'];
const LOST_FOLDERS: Obstacle = {
  cause: 'the beams were built with include folders that are not here',
  remedy: 'build the project here, or give the folders under "erlc" in the configuration',
};

/** The options of a module's builds, as far as beams tell. */
export interface Recorded {
  readonly ordinary: Options | undefined;
  readonly forTests: Options | undefined;
}

interface OneBuild {
  readonly options: Options;
  readonly isForTests: boolean;
}

export class RecordedBuilds {
  private readonly files: Files;
  /** Modules that were compiled alike get the same object, and so share their work. */
  private readonly alike = new Map<string, Options>();

  constructor(
    private readonly context: LayoutContext,
    private readonly layout: Layout,
  ) {
    this.files = context.files;
  }

  of(path: string, set: SourceSet): Recorded {
    const name = `${basename(path, '.erl')}.beam`;
    const records = (path.endsWith('.erl') ? this.beamFoldersOf(set)(dirname(path)) : [])
      .filter((folder) => this.files.has(folder, name))
      .flatMap((folder) => this.read(join(folder, name), path, set) ?? []);
    const forTests = records.find((record) => record.isForTests)?.options;
    const ordinary = records.find((record) => !record.isForTests)?.options;
    return { ordinary, forTests };
  }

  private read(beam: string, path: string, set: SourceSet): OneBuild | undefined {
    const info = elementsOf(
      readBeam(this.files.read(beam) ?? new Uint8Array(), (file) => decodeTerm(file.compileInfo())),
    );
    const [source, given] = [nameOf(valuesOf(info, 'source')[0]), valuesOf(info, 'options')[0]];
    // `deterministic` leaves both out.
    if (source === undefined || given === undefined) return undefined;
    const { root } = this.layout;
    const home = set.application?.folder ?? root;
    const toHere = this.movedFrom(source, path, isWithin(home, path) ? home : root);
    if (toHere === undefined) return undefined;

    const origin = `the beams in ${this.context.shown(dirname(beam))}`;
    const written = optionsFrom(origin, elementsOf(given));
    // The compiler does not note the folder that it ran in.
    const starts = set.tool ? [home, root] : [dirname(path), home, root];
    const placesOf = (folder: string): string[] =>
      isAbsolute(folder) ? [toHere(folder)] : starts.map((start) => resolve(start, folder));
    const recorded = withIncludeFolders(written, placesOf);
    const isLost = (folder: string | undefined): boolean =>
      folder !== undefined && !placesOf(folder).some((place) => this.files.isFolder(place));
    // OTP is installed in another shape than it is built in.
    const hasLostFolders =
      !set.tool && (written.map(includeFolderIn).some(isLost) || otpAround(this.files, home) !== undefined);
    const options = this.shared({
      known: withUnrecorded(recorded, set.builds().options.known),
      isGuess: !set.tool,
      unknownIncludes: hasLostFolders ? LOST_FOLDERS : undefined,
    });
    const isForTests =
      recorded.some((option) => MACROS_OF_TEST_BUILDS.includes(macroIn(option) ?? '')) ||
      relative(isWithin(home, beam) ? home : root, dirname(beam))
        .split(sep)
        .slice(0, 2)
        .some((part) => FOLDER_OF_TEST_BUILD.test(part));
    return { options, isForTests };
  }

  private shared(options: Options): Options {
    const { known, isGuess, unknownIncludes } = options;
    const key = [
      isGuess,
      unknownIncludes?.cause,
      ...known.map(({ term, origin }) => origin + formatTerm(term)),
    ].join();
    if (!this.alike.has(key)) this.alike.set(key, options);
    return this.alike.get(key) ?? options;
  }

  /**
   * If `source` was this module, what leads from the paths of that time to today's. A build may have run in a
   * container or a sandbox, on a copy, or before the checkout was moved.
   */
  private movedFrom(source: string, path: string, home: string): ((folder: string) => string) | undefined {
    const { system } = this.files;
    const { root } = this.layout;
    const real = system.realPath(source);
    if (source === path || (real !== undefined && real === system.realPath(path))) return (folder) => folder;
    const isCopy = relative(root, source)
      .split(sep)
      .some((part) => OUTPUT_FOLDER.test(part));
    if (real !== undefined && isWithin(root, source) && !isCopy) return undefined;
    const top = [root, home].find((folder) => source.endsWith(sep + relative(folder, path)));
    if (top === undefined) return undefined;
    const before = source.slice(0, -relative(top, path).length - 1);
    return (folder) => (isWithin(before, folder) ? join(top, relative(before, folder)) : folder);
  }

  /** Where the beams of the modules in a folder may be, the likeliest first. */
  private readonly beamFoldersOf = memoize((set: SourceSet) =>
    memoize((folder: string): readonly string[] => {
      const above = foldersUpFrom(folder).filter((one) => isWithin(this.layout.root, one));
      return [...new Set([...this.inProfiles(set), folder, ...above.flatMap(this.outputsIn)])];
    }),
  );

  /** rebar3 and Mix have a folder for each profile. */
  private inProfiles({ application, folder }: SourceSet): string[] {
    const { root, buildFolder } = this.layout;
    const { profiles, env } = this.context;
    if (buildFolder === undefined) return [];
    const asked = [...(env.REBAR_PROFILE ? [env.REBAR_PROFILE] : []), ...profiles].join('+');
    const names = asked === '' ? ['default', 'dev', 'prod', 'test'] : [asked, `${asked}+test`];
    const inner = application
      ? ['ebin', relative(application.folder, folder)].map((one) => join('lib', application.name, one))
      : [];
    return names
      .flatMap((name) =>
        [...inner, join('extras', relative(root, folder))].map((one) => join(buildFolder, name, one)),
      )
      .filter((one) => this.files.isFolder(one));
  }

  private readonly outputsIn = memoize((folder: string): readonly string[] => {
    const { files } = this;
    const hasProfiles = (output: string): boolean =>
      output === this.layout.buildFolder && files.foldersIn(output).some((one) => files.has(one, 'lib'));
    const outputs = (files.list(folder) ?? [])
      .filter(({ kind, name }) => kind === 'folder' && OUTPUT_FOLDER.test(name))
      .map(({ name }) => join(folder, name))
      .filter((output) => !hasProfiles(output));
    return [
      folder,
      ...files.foldersIn(folder),
      ...outputs.flatMap((output) => foldersBelow(files, output, (one) => !/\.runfiles$/.test(one))),
    ].filter((one) => files.list(one)?.some(({ name }) => name.endsWith('.beam')));
  });
}

/** The compiler drops `warnings_as_errors`, and also looks for headers in the folder that it runs in. */
function withUnrecorded(
  recorded: readonly CompilerOption[],
  ofBuildFiles: readonly CompilerOption[],
): CompilerOption[] {
  const folders = new Set(recorded.map(includeFolderIn)).add(undefined);
  const unrecorded = ofBuildFiles.filter(
    (option) => isAtom(option.term, 'warnings_as_errors') || !folders.has(includeFolderIn(option)),
  );
  return [...recorded, ...unrecorded];
}
