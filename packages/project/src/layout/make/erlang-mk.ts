import { basename, join } from 'node:path';
import type { Files } from '../../files/files.js';
import { gitIgnoreBelow } from '../../files/gitignore.js';
import { memoize } from '../../memo.js';
import { hasOption } from '../../options/options.js';
import { customaryDependencyFolders } from '../applications.js';
import { dependenciesOf, toRun, type BuildTool, type Layout, type LayoutContext, type SourceSet } from '../layout.js';
import { makefileIn, Member, type MakeBuild } from './member.js';
import { statementsOf } from './statements.js';

const INCLUDES_ERLANG_MK = /^ *[-s]?include\s.*(\berlang\.mk\b|ERLANG_MK_FILENAME)/m;
const INCLUDES_THAT_OF_THE_TOP = /^ *[-s]?include\s+(\$\(CURDIR\)\/)?\.\.\/\.\.\/erlang\.mk\s*$/m;

export function isErlangMkRoot(files: Files, folder: string): boolean {
  const makefile = makefileIn(files, folder);
  if (makefile === undefined) return files.has(folder, 'erlang.mk');
  return INCLUDES_ERLANG_MK.test(files.readText(makefile) ?? '');
}

export function erlangMkLayout(context: LayoutContext, root: string): Layout {
  const { files, profiles, shown } = context;
  const tool: BuildTool = {
    name: 'erlang.mk',
    toBuild: toRun('make', root, context),
    toFetch: toRun('make deps', root, context),
    toFetchForTests: toRun('make deps test-deps', root, context),
  };
  const statementsIn = memoize((path: string) => {
    const text = files.readText(path);
    return text === undefined ? undefined : statementsOf(text);
  });
  const build: MakeBuild = { ...context, tool, statementsIn };
  const top = new Member(build, root);
  const folders = [...files.foldersIn(top.folderIn('APPS_DIR')), ...ownAmongDependencies(files, top)];
  const members = [top, ...[...new Set(folders)].filter((one) => one !== root).map((one) => new Member(build, one, top))];
  const named = (...variables: string[]): string[] =>
    members.flatMap(({ makefile }) => variables.flatMap((variable) => makefile.words(variable)));
  const unsure = members.find(({ makefile }) => !makefile.isKnown('DEPS') || !makefile.isKnown('TEST_DEPS'));
  const isTestBuild = profiles.includes('test');

  return {
    root,
    tool,
    applications: members.map(({ application }) => application),
    sourceSets: members
      .flatMap((member) => sourceSetsOf(member, tool, isTestBuild))
      .filter(({ folder }) => files.isFolder(folder)),
    defaultOptions: top.optionsIn(isTestBuild ? 'TEST_ERLC_OPTS' : 'ERLC_OPTS'),
    dependencies: dependenciesOf(tool, named('DEPS', 'BUILD_DEPS').filter((name) => !/[._]mk$/.test(name)), named('TEST_DEPS')),
    unknownDependencies: unsure && {
      cause: `${shown(unsure.path)} may add dependencies that have not been fetched`,
      remedy: tool.toFetchForTests,
    },
    dependencyFolders: [top.folderIn('DEPS_DIR'), ...customaryDependencyFolders(files, root)],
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
    return ignored.keepsFolder(folder) ? INCLUDES_ERLANG_MK.test(makefile) : INCLUDES_THAT_OF_THE_TOP.test(makefile);
  });
}

function sourceSetsOf(member: Member, tool: BuildTool, isTestBuild: boolean): SourceSet[] {
  const { application, makefile } = member;
  const testOptions = member.optionsIn('TEST_ERLC_OPTS');
  const excluded = makefile.words('ERLC_EXCLUDE').map((name) => `${basename(name)}.erl`);
  const common = { recursive: true, application, tool };
  return [
    {
      ...common,
      folder: join(application.folder, 'src'),
      isTest: false,
      options: isTestBuild ? testOptions : member.optionsIn('ERLC_OPTS'),
      testOptions: isTestBuild ? undefined : testOptions,
      whyPassedOver: (path) => (excluded.includes(basename(path)) ? 'ERLC_EXCLUDE names them' : undefined),
    },
    {
      ...common,
      folder: member.folderIn('TEST_DIR'),
      isTest: true,
      options: testOptions,
      seesAllFunctions: hasOption(testOptions.known, 'export_all') || testOptions.unknown !== undefined,
    },
  ];
}
