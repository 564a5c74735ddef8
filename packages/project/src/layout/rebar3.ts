import { join, resolve } from 'node:path';
import { isAtom, atom, tuple, type Term } from '@erlint/syntax';
import type { Files } from '../files/files.js';
import { foldersMatching } from '../files/wildcard.js';
import { consult } from '../options/consult.js';
import { elementsOf, hasExportAll, keyOf, nameOf, namesOf, tagged, valuesOf } from '../options/proplists.js';
import { applicationAt, customaryDependencyFolders, includeOption } from './applications.js';
import type { Application, BuildTool, Dependency, Layout, Notice, SourceSet } from './layout.js';
import {
  configOf,
  foldersIn,
  hasProfile,
  listIn,
  merge,
  withOverrides,
  withProfiles,
  type RebarConfig,
} from './rebar-config.js';

const REBAR3: BuildTool = {
  name: 'rebar3',
  fetchCommand: 'rebar3 get-deps',
  fetchForTestsCommand: 'rebar3 as test get-deps',
  buildCommand: 'rebar3 compile',
  ownModules: /^(providers?$|rebar_|rebar3$|ec_)/,
};
const DEFAULT_APPLICATION_FOLDERS = ['apps/*', 'lib/*', '.'];

/** A folder with its configuration, for an ordinary build and for the tests. */
interface Member {
  readonly folder: string;
  readonly application: Application | undefined;
  readonly config: RebarConfig;
  readonly testConfig: RebarConfig;
}

export function isRebar3Root(files: Files, folder: string): boolean {
  return ['rebar.config', 'rebar.config.script', 'rebar.lock'].some((name) => files.has(folder, name));
}

export function rebar3Layout(files: Files, root: string, profiles: readonly string[]): Layout {
  const written = readConfig(files, root);
  const top = withProfiles(written, profiles);
  const memberAt = (folder: string): Member => readMember(files, folder, { root, written, profiles });
  const applications = applicationFolders(files, root, top)
    .map(memberAt)
    .filter(({ application }) => application?.resourceFile !== undefined);
  const members = applications.some(({ folder }) => folder === root)
    ? applications
    : [...applications, asUmbrella(files, memberAt(root))];

  return {
    root,
    tool: REBAR3,
    applications: members.flatMap(({ application }) => application ?? []),
    sourceSets: members.flatMap((member) => sourceSetsOf(files, member, root)),
    defaultOptions: compilerOptions(top, [root]),
    dependencies: dependenciesOf(files, root, members),
    dependencyFolders: dependencyFolders(files, root, top),
    minimumRelease: minimumRelease(members),
    oldestRelease: oldestRelease(members),
    notices: noticesOf(files, root, members, profiles),
  };
}

function readConfig(files: Files, folder: string): RebarConfig {
  return configOf(consult(files, join(folder, 'rebar.config')) ?? []);
}

function applicationFolders(files: Files, root: string, config: RebarConfig): string[] {
  const patterns = config.has('project_app_dirs')
    ? namesOf(listIn(config, 'project_app_dirs'))
    : // `sub_dirs` is how rebar, before rebar3, named them.
      [...DEFAULT_APPLICATION_FOLDERS, ...namesOf(listIn(config, 'sub_dirs'))];
  return [...new Set(patterns.flatMap((pattern) => foldersMatching(files, root, pattern)))];
}

function readMember(
  files: Files,
  folder: string,
  top: { readonly root: string; readonly written: RebarConfig; readonly profiles: readonly string[] },
): Member {
  const written = folder === top.root ? top.written : merge(top.written, readConfig(files, folder));
  const application = applicationAt(
    files,
    folder,
    namesOf(sourceFolders(withProfiles(written, top.profiles))),
  );
  const under = (profiles: readonly string[]): RebarConfig => {
    const overrides = folder === top.root ? [] : listIn(withProfiles(top.written, profiles), 'overrides');
    return withProfiles(withOverrides(written, overrides, application.name), profiles);
  };
  const forTests = [...new Set([...top.profiles, 'test'])];
  return { folder, application, config: under(top.profiles), testConfig: under(forTests) };
}

/** A root without a resource file is no application, unless it has sources and only lacks that file. */
function asUmbrella(files: Files, member: Member): Member {
  return files.has(member.folder, 'src') ? member : { ...member, application: undefined };
}

function sourceFolders(config: RebarConfig): readonly Term[] {
  const given = foldersIn(config, 'src_dirs');
  return given.length > 0 ? given : [atom('src')];
}

function allSourceFolders(config: RebarConfig): Term[] {
  return [...sourceFolders(config), ...foldersIn(config, 'extra_src_dirs')];
}

function sourceSetsOf(
  files: Files,
  { folder, application, config, testConfig }: Member,
  root: string,
): SourceSet[] {
  const folderOf = (entry: Term): string => resolve(folder, nameOf(keyOf(entry)) ?? '.');
  const setOf = (entry: Term, inForce: RebarConfig, recursive = isRecursive(entry, inForce)): SourceSet => ({
    folder: folderOf(entry),
    recursive,
    application,
    isTest: inForce === testConfig,
    options: [
      ...compilerOptions(inForce, [root, folder]),
      ...(inForce === testConfig
        ? withAbsoluteIncludes(testRunnerOptions(inForce).flatMap(leniencyOf), [root, folder])
        : []),
      ...[
        ...new Set([entry, ...allSourceFolders(inForce)].map(folderOf)),
        join(folder, 'include'),
        folder,
      ].map(includeOption),
    ],
    seesAllFunctions:
      inForce === testConfig && hasExportAll([...listIn(inForce, 'erl_opts'), ...testRunnerOptions(inForce)]),
    xrefIgnores: listIn(inForce, 'xref_ignores'),
  });

  const tests = join(folder, 'test');
  const sets = [
    ...allSourceFolders(config)
      .filter((entry) => folderOf(entry) !== tests)
      .map((entry) => setOf(entry, config)),
    ...allSourceFolders(testConfig).map((entry) => setOf(entry, testConfig)),
    setOf(atom('test'), testConfig, false),
  ];
  return sets.filter(
    (set, index) =>
      files.isFolder(set.folder) && sets.findIndex((other) => other.folder === set.folder) === index,
  );
}

function isRecursive(entry: Term, config: RebarConfig): boolean {
  const own = entry.type === 'tuple' ? elementsOf(entry.elements[1]) : [];
  const [recursive] = valuesOf([...own, ...listIn(config, 'erlc_compiler')], 'recursive');
  return !isAtom(recursive, 'false');
}

function compilerOptions(config: RebarConfig, bases: readonly string[]): Term[] {
  const defines = namesOf(listIn(config, 'defines')).map((name) => tuple(atom('d'), atom(name)));
  return withAbsoluteIncludes([...defines, ...listIn(config, 'erl_opts')], bases);
}

/** What `rebar3 eunit` or `rebar3 ct` adds. */
function testRunnerOptions(config: RebarConfig): Term[] {
  return [...listIn(config, 'eunit_compile_opts'), ...listIn(config, 'ct_compile_opts')];
}

/** Which runner a test is meant for cannot be told, so it gets those of their options that can only prevent findings. */
function leniencyOf(option: Term): Term[] {
  const name = nameOf(keyOf(option)) ?? '';
  if (name === 'export_all') return [atom('nowarn_unused_function')];
  return /^(nowarn_.*|i|d|platform_define|parse_transform|feature)$/.test(name) ? [option] : [];
}

function withAbsoluteIncludes(options: readonly Term[], bases: readonly string[]): Term[] {
  return options.flatMap((option) => {
    const folder = nameOf(tagged(option, 'i')?.[0]);
    if (folder === undefined) return [option];
    return [...new Set(bases.map((base) => resolve(base, folder)))].map(includeOption);
  });
}

function dependenciesOf(files: Files, root: string, members: readonly Member[]): Dependency[] {
  const always = new Set([
    ...members.flatMap(({ config }) => namesOf(listIn(config, 'deps'))),
    ...lockedDependencies(files, root),
  ]);
  const all = new Set([
    ...always,
    ...members.flatMap(({ testConfig }) => namesOf(listIn(testConfig, 'deps'))),
  ]);
  // Entries such as `{if_var_true, ...}` are conditions for a rebar.config.script to decide.
  return [...all]
    .filter((name) => !name.startsWith('if_'))
    .map((name) => ({ name, onlyForTests: !always.has(name) }));
}

/** The lock file also knows the dependencies of dependencies. Its first term is `{Version, Locks}`, or once `Locks`. */
function lockedDependencies(files: Files, root: string): string[] {
  const [first] = consult(files, join(root, 'rebar.lock'), 'lenient') ?? [];
  return namesOf(elementsOf(first?.type === 'tuple' ? first.elements[1] : first));
}

function dependencyFolders(files: Files, root: string, config: RebarConfig): string[] {
  const folderOf = (key: string): string[] => {
    const name = nameOf(config.get(key));
    return name === undefined ? [] : [resolve(root, name)];
  };
  return [
    ...folderOf('checkouts_dir'),
    ...customaryDependencyFolders(files, root, folderOf('base_dir')[0]),
    ...folderOf('deps_dir'),
  ];
}

function minimumRelease(members: readonly Member[]): number | undefined {
  const releases = members.flatMap(
    ({ config }) => /\d+/.exec(nameOf(config.get('minimum_otp_vsn')) ?? '') ?? [],
  );
  return releases.length > 0 ? Math.max(...releases.map(Number)) : undefined;
}

/** The last key is rebar 2's, a regular expression such as `R16B|17|2[0-7]`. One digit there is a decade. */
function oldestRelease(members: readonly Member[]): number | undefined {
  const releases = ['minimum_otp_vsn', 'require_min_otp_vsn', 'require_otp_vsn']
    .flatMap((key) => members.flatMap(({ config }) => nameOf(config.get(key))?.split('|') ?? []))
    .flatMap((version) => /\d\d?/.exec(version.replace(/[[(]/, '')) ?? [])
    .map((digits) => Number(digits.padEnd(2, '0')));
  return releases.length > 0 ? Math.min(...releases) : undefined;
}

function noticesOf(
  files: Files,
  root: string,
  members: readonly Member[],
  profiles: readonly string[],
): Notice[] {
  const scripted = members.find(({ folder }) => files.has(folder, 'rebar.config.script'));
  const unknownProfiles = profiles.filter(
    (name) =>
      !['default', 'test', 'prod'].includes(name) && !members.some(({ config }) => hasProfile(config, name)),
  );
  return [
    ...(scripted ? [scripted.folder] : []).map((folder) => ({
      file: join(folder, 'rebar.config.script'),
      message: 'skipped, as erlint runs no scripts; pass what it would add with -D and -I',
    })),
    ...unknownProfiles.map((name) => ({
      file: join(root, 'rebar.config'),
      message: `has no profile ${name}`,
    })),
  ];
}
