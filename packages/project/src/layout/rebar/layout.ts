import { join, normalize, relative, resolve, sep } from 'node:path';
import type { Files } from '../../files/files.js';
import { isWithin } from '../../files/paths.js';
import { lazy } from '../../memo.js';
import { consult } from '../../options/consult.js';
import { elementsOf, nameOf, namesOf } from '../../options/proplists.js';
import { customaryDependencyFolders } from '../applications.js';
import {
  buildTool,
  dependenciesOf,
  type Application,
  type BuildTool,
  type Layout,
  type LayoutContext,
  type Notice,
} from '../layout.js';
import { branchesOf, hasProfile, listIn, type RebarConfig } from './config.js';
import { Members, type Member } from './members.js';
import { RebarOptions } from './options.js';
import { foldersOfRunnersIn, sourceSetsOf } from './source-sets.js';

export function isRebarRoot(files: Files, folder: string): boolean {
  return ['rebar.config', 'rebar.config.script', 'rebar.lock'].some((name) => files.has(folder, name));
}

export function rebarLayout(context: LayoutContext, root: string): Layout {
  const { files, env, shown } = context;
  const profiles = [...new Set([...(env.REBAR_PROFILE ? [env.REBAR_PROFILE] : []), ...context.profiles])];
  const members = new Members(context, root, profiles);
  const { all, top } = members;
  const tool = toolOf(context, members);
  const buildFolder = resolve(root, env.REBAR_BASE_DIR || (nameOf(top.config.get('base_dir')) ?? '_build'));
  const libraryName = nameOf(top.config.get('deps_dir')) ?? 'lib';
  const options = new RebarOptions(context, members);
  const build = {
    files,
    tool,
    members,
    options,
    library: join(buildFolder, 'default', libraryName),
    foldersOfRunners: foldersOfRunnersIn(files, members),
  };
  const applications = all.flatMap(({ application }) => application ?? []);
  const script = all.flatMap(({ scripts }) => scripts).findLast((one) => one.mayAddDependencies);
  const declared = (config: RebarConfig): string[] => namesOf(listIn(config, 'deps').flatMap(branchesOf));

  return {
    root,
    tool,
    applications,
    sourceSets: all.flatMap((member) => sourceSetsOf(build, member)),
    defaultOptions: () => options.of(top, 'default', []),
    dependencies: lazy(() =>
      dependenciesOf(
        tool,
        [...all.flatMap(({ config }) => declared(config)), ...lockedDependencies(files, root)],
        all.flatMap(({ testConfig }) => declared(testConfig)),
        script && shown(script.path),
      ),
    ),
    dependencyFolders: [
      ...foldersNamed(root, top.config, 'checkouts_dir'),
      ...customaryDependencyFolders(files, root, buildFolder, libraryName),
      // To rebar 2 these start from the root.
      ...foldersNamed(root, top.config, 'deps_dir'),
      ...foldersNamed(root, top.config, 'lib_dirs'),
    ],
    buildFolder,
    followLinks: (path) => throughLinks(path, buildFolder, libraryName, applications),
    minimumRelease: minimumRelease(all),
    oldestRelease: oldestRelease(all),
    notices: unknownProfiles(members),
  };
}

function toolOf(context: LayoutContext, { root, isRebar2 }: Members): BuildTool {
  const name = isRebar2 && !context.files.has(root, 'rebar.lock') ? 'rebar' : 'rebar3';
  const forTests = name === 'rebar3' ? 'rebar3 as test get-deps' : 'rebar get-deps';
  return {
    ...buildTool(name, [`${name} compile`, `${name} get-deps`, forTests], root, context),
    ownCode: /^(providers?$|rebar3?$|rebar_|ec_|erlware_commons$|relx$|cth_readable)/,
  };
}

/** The lock file also knows the dependencies of dependencies. Its first term is `{Version, Locks}`, or once `Locks`. */
function lockedDependencies(files: Files, root: string): string[] {
  const [first] = consult(files, join(root, 'rebar.lock'), 'lenient') ?? [];
  return namesOf(elementsOf(first?.type === 'tuple' ? first.elements[1] : first));
}

function foldersNamed(root: string, config: RebarConfig, key: string): string[] {
  const value = config.get(key);
  const names = value?.type === 'list' ? namesOf(value.elements) : namesOf(value ? [value] : []);
  return names.map((name) => resolve(root, name));
}

/** Before it compiles, rebar3 links each application's folders into `_build/PROFILE/lib/NAME`. */
function throughLinks(
  path: string,
  buildFolder: string,
  libraryName: string,
  applications: readonly Application[],
): string | undefined {
  if (!path.includes(buildFolder) || !isWithin(buildFolder, normalize(path))) return undefined;
  const [profile = ''] = relative(buildFolder, path).split(sep);
  const [name, ...rest] = relative(join(buildFolder, profile, libraryName), path).split(sep);
  const application = applications.find((one) => one.name === name);
  return application && join(application.folder, ...rest);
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

function unknownProfiles({ all, profiles, configFile }: Members): Notice[] {
  return profiles
    .filter((name) => !['default', 'test', 'prod'].includes(name))
    .filter((name) => !all.some(({ config }) => hasProfile(config, name)))
    .map((name) => ({ file: configFile, message: `has no profile ${name}` }));
}
