import { dirname, join, resolve } from 'node:path';
import { atom, list, string, type Term } from '@erlint/syntax';
import type { Files } from '../../files/files.js';
import { lazy } from '../../memo.js';
import {
  includeOption,
  lenientAmong,
  optionsFrom,
  overriding,
  withIncludeFolders,
  withTestMacro,
  type Options,
} from '../../options/options.js';
import { elementsOf, nameOf, namesOf, valuesOf } from '../../options/proplists.js';
import {
  applicationAt,
  customaryDependencyFolders,
  customaryIncludes,
  looksLikeApplication,
} from '../applications.js';
import { dataIn } from '../folder-roles.js';
import {
  buildTool,
  dependenciesOf,
  unreadable,
  type Application,
  type BuildTool,
  type Layout,
  type LayoutContext,
  type SourceSet,
} from '../layout.js';
import { COMPUTED, isPlainData, MixFile } from './mix-file.js';

interface Member {
  readonly application: Application;
  readonly file: MixFile | undefined;
  readonly setting: (key: string, byDefault: Term) => Term;
}

export function isMixRoot(files: Files, folder: string): boolean {
  const text = files.has(folder, 'mix.exs') ? files.readText(join(folder, 'mix.exs')) : undefined;
  return /^[^#\n]*\b(app|apps_path):\s/m.test(text ?? '');
}

export function mixLayout(context: LayoutContext, root: string): Layout {
  const { files, shown } = context;
  const tool = buildTool('Mix', ['mix compile', 'mix deps.get', 'mix deps.get'], root, context);
  const top = memberAt(files, root);
  const folderIn = (key: string, byDefault: string): string =>
    resolve(root, nameOf(top.setting(key, string(byDefault))) ?? byDefault);
  const isUmbrella = top.setting('apps_path', atom('nil')).type === 'string';
  const children = (isUmbrella ? files.foldersIn(folderIn('apps_path', 'apps')) : [])
    .filter((folder) => files.has(folder, 'mix.exs') || looksLikeApplication(files, folder))
    .map((folder) => memberAt(files, folder));
  const members = [top, ...children];
  const declaredBy = ({ setting }: Member): readonly Term[] => entriesOf(setting('deps', list([])));
  const byPath = declaredBy(top).flatMap((entry) =>
    namesOf(valuesOf(entry.type === 'tuple' ? entry.elements : [], 'path')),
  );
  const buildFolder = folderIn('build_path', '_build');

  return {
    root,
    tool,
    applications: (isUmbrella ? children : members).map(({ application }) => application),
    sourceSets: members
      .flatMap((member) => sourceSetsOf(context, member, tool))
      .filter(({ folder }) => files.isFolder(folder)),
    defaultOptions: () => optionsOf(context, top),
    dependencies: lazy(() => {
      const declared = members.flatMap(declaredBy);
      const isUnsure = namesOf(declared).length < declared.length;
      return dependenciesOf(tool, namesOf(declared), [], isUnsure ? shown(join(root, 'mix.exs')) : undefined);
    }),
    dependencyFolders: [
      folderIn('deps_path', 'deps'),
      ...customaryDependencyFolders(files, root, buildFolder),
    ],
    neighbours: byPath.map((path) => resolve(root, path)),
    buildFolder,
    notices: [],
  };
}

function memberAt(files: Files, folder: string): Member {
  const text = files.readText(join(folder, 'mix.exs'));
  const file = text === undefined ? undefined : new MixFile(text);
  const setting = (key: string, byDefault: Term): Term =>
    file ? (file.setting(key) ?? byDefault) : COMPUTED;
  const name = nameOf(setting('app', COMPUTED));
  const found = applicationAt(files, folder);
  return { application: { ...found, name: name ?? found.name }, file, setting };
}

function entriesOf(value: Term): readonly Term[] {
  return value === COMPUTED ? [value] : elementsOf(value);
}

function optionsOf(
  { files, shown }: LayoutContext,
  { application: { folder }, file, setting }: Member,
): Options {
  const origin = shown(join(folder, 'mix.exs'));
  const written = entriesOf(setting('erlc_options', list([])));
  const includeFolder = nameOf(setting('erlc_include_path', string('include')));
  const isKnown = written.every(isPlainData) && includeFolder !== undefined;
  const given = optionsFrom(origin, [
    ...written.filter(isPlainData),
    includeOption(includeFolder ?? 'include'),
  ]);
  const known = withIncludeFolders(overriding([], given), (include) => [resolve(folder, include)]);
  if (isKnown) return { known: [...known, ...optionsFrom('Mix', [includeOption(folder)])] };
  const spelt = (file?.atoms() ?? []).filter((name) => name.startsWith('nowarn_')).map(atom);
  return {
    known: [
      ...known,
      ...lenientAmong(optionsFrom(`perhaps ${origin}`, spelt)),
      ...customaryIncludes(files, folder),
    ],
    unknown: unreadable('mix.exs computes its options, and erlint runs no Elixir'),
  };
}

function sourceSetsOf(context: LayoutContext, member: Member, tool: BuildTool): SourceSet[] {
  const { application, setting } = member;
  const paths = entriesOf(setting('erlc_paths', list([string('src')])));
  const named = [...namesOf(paths), ...(paths.every(isPlainData) ? [] : ['src'])];
  const options = lazy(() => optionsOf(context, member));
  // Mix has no runner for tests in Erlang, so whatever runs them has options of its own.
  const testOptions = lazy((): Options => ({
    known: [...withTestMacro(options().known), ...customaryIncludes(context.files, application.folder)],
    unknown: options().unknown ?? unreadable('mix.exs does not say how tests in Erlang are compiled'),
  }));
  return [...new Set([...named, 'test'])].map((name): SourceSet => {
    const folder = resolve(application.folder, name);
    const isTest = name === 'test';
    const isTestBuild = context.profiles.includes('test') || !named.includes(name);
    return {
      folder,
      recursive: true,
      application,
      tool,
      isTest,
      builds: () => {
        if (isTestBuild) return { options: testOptions() };
        return { options: options(), testOptions: isTest ? undefined : testOptions() };
      },
      hasHooks: setting('compilers', atom('nil')).type !== 'atom',
      whyPassedOver: (path) => (named.includes(name) ? undefined : dataIn(application.folder, dirname(path))),
    };
  });
}
