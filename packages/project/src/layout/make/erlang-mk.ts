import { basename, join } from 'node:path';
import type { Files } from '../../files/files.js';
import { gitIgnoreBelow } from '../../files/gitignore.js';
import { lazy, memoize } from '../../memo.js';
import { applicationAt, customaryDependencyFolders } from '../applications.js';
import {
  buildTool,
  dependenciesOf,
  type Application,
  type BuildTool,
  type Dependencies,
  type Layout,
  type LayoutContext,
  type SourceSet,
} from '../layout.js';
import { makefileIn, Member, type MakeBuild } from './member.js';
import { statementsOf } from './statements.js';

const INCLUDES_ERLANG_MK = /^ *[-s]?include\s.*(\berlang\.mk\b|ERLANG_MK_FILENAME)/m;
const INCLUDES_THAT_OF_THE_TOP = /^ *[-s]?include\s+(\$\(CURDIR\)\/)?\.\.\/\.\.\/erlang\.mk\s*$/m;

/** Where an application has its modules. */
interface Outline {
  readonly application: Application;
  readonly testFolder: string;
  readonly excluded: readonly string[];
  readonly member: () => Member;
}

export function isErlangMkRoot(files: Files, folder: string): boolean {
  const makefile = makefileIn(files, folder);
  if (makefile === undefined) return files.has(folder, 'erlang.mk');
  return INCLUDES_ERLANG_MK.test(files.readText(makefile) ?? '');
}

export function erlangMkLayout(context: LayoutContext, root: string): Layout {
  const { files, profiles } = context;
  const tool = buildTool('erlang.mk', ['make', 'make deps', 'make deps test-deps'], root, context);
  const statementsIn = memoize((path: string) => {
    const text = files.readText(path);
    return text === undefined ? undefined : statementsOf(text);
  });
  const build: MakeBuild = { ...context, tool, statementsIn };
  const top = new Member(build, root);
  const folders = [...files.foldersIn(top.folderIn('APPS_DIR')), ...ownAmongDependencies(files, top)];
  const members = [...new Set([root, ...folders])].map((folder) =>
    folder === root
      ? outlineOf(build, root, () => top)
      : outlineOf(
          build,
          folder,
          lazy(() => new Member(build, folder, top)),
        ),
  );
  const isTestBuild = profiles.includes('test');

  return {
    root,
    tool,
    applications: members.map(({ application }) => application),
    sourceSets: members
      .flatMap((member) => sourceSetsOf(member, tool, isTestBuild))
      .filter(({ folder }) => files.isFolder(folder)),
    defaultOptions: () => top.optionsIn(isTestBuild ? 'TEST_ERLC_OPTS' : 'ERLC_OPTS'),
    dependencies: lazy(() =>
      dependenciesIn(
        build,
        members.map(({ member }) => member()),
      ),
    ),
    dependencyFolders: [top.folderIn('DEPS_DIR'), ...customaryDependencyFolders(files, root)],
    oldestRelease: oldestTested(top),
    notices: [],
  };
}

/** git is told to keep them, or they use the project's copy of erlang.mk. */
function ownAmongDependencies(files: Files, top: Member): string[] {
  const ignored = gitIgnoreBelow(files, top.folder);
  const library = top.folderIn('DEPS_DIR');
  if (!ignored.covers(library) || ignored.ignoresFolder(library)) return [];
  return files.foldersIn(library).filter((folder) => {
    if (ignored.ignoresFolder(folder) || files.has(folder, '.git')) return false;
    const makefile = files.readText(join(folder, 'Makefile')) ?? '';
    return ignored.keepsFolder(folder)
      ? INCLUDES_ERLANG_MK.test(makefile)
      : INCLUDES_THAT_OF_THE_TOP.test(makefile);
  });
}

/** Most Makefiles show this at a glance. Following each with its plugins would take longer than linting a file. */
function outlineOf({ files }: MakeBuild, folder: string, member: () => Member): Outline {
  const found = applicationAt(files, folder);
  const text = files.readText(makefileIn(files, folder) ?? folder) ?? '';
  const plainName = /^PROJECT\s*[:?]?=\s*(\w+)\s*$/m.exec(text)?.[1];
  if (plainName !== undefined && !/TEST_DIR|ERLC_EXCLUDE/.test(text))
    return {
      application: { ...found, name: plainName },
      testFolder: join(folder, 'test'),
      excluded: [],
      member,
    };
  const { makefile } = member();
  const [name] = makefile.words('PROJECT').filter((word) => word !== basename(folder));
  return {
    application: { ...found, name: name ?? found.name },
    testFolder: member().folderIn('TEST_DIR'),
    excluded: makefile.words('ERLC_EXCLUDE').map((module) => `${basename(module)}.erl`),
    member,
  };
}

function sourceSetsOf(
  { application, testFolder, excluded, member }: Outline,
  tool: BuildTool,
  isTestBuild: boolean,
): SourceSet[] {
  const forTests = lazy(() => ({ options: member().optionsIn('TEST_ERLC_OPTS') }));
  const ordinary = lazy(() => ({
    options: member().optionsIn('ERLC_OPTS'),
    testOptions: forTests().options,
  }));
  const common = { recursive: true, application, tool };
  return [
    {
      ...common,
      folder: join(application.folder, 'src'),
      isTest: false,
      builds: isTestBuild ? forTests : ordinary,
      whyPassedOver: (path) => (excluded.includes(basename(path)) ? 'named in ERLC_EXCLUDE' : undefined),
    },
    { ...common, folder: testFolder, isTest: true, builds: forTests },
  ];
}

function dependenciesIn({ tool, shown }: MakeBuild, members: readonly Member[]): Dependencies {
  const named = (variable: string): string[] => members.flatMap(({ makefile }) => makefile.words(variable));
  // Plugins are fetched as dependencies, and hold no Erlang.
  const always = [...named('DEPS'), ...named('BUILD_DEPS')].filter((name) => !/[._]mk$/.test(name));
  const unsure = members.find(({ makefile }) => !makefile.isKnown('DEPS') || !makefile.isKnown('TEST_DEPS'));
  return dependenciesOf(tool, always, named('TEST_DEPS'), unsure && shown(unsure.path));
}

/** The releases that `make ci` builds with, such as `OTP-LATEST-24+` or `OTP-26.2`. */
function oldestTested({ makefile }: Member): number | undefined {
  const releases = [...makefile.words('AUTO_CI_OTP'), ...makefile.words('CI_OTP')].flatMap(
    (name) => /^OTP-(?:LATEST-)?(\d\d)/.exec(name)?.[1] ?? [],
  );
  return releases.length > 0 ? Math.min(...releases.map(Number)) : undefined;
}
