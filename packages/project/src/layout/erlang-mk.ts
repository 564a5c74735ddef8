import { basename, join, resolve } from 'node:path';
import { ErlintError } from '@erlint/core';
import type { Term } from '@erlint/syntax';
import type { Files } from '../files/files.js';
import { parseErlcFlags } from '../options/erlc-flags.js';
import { hasExportAll } from '../options/proplists.js';
import { applicationAt, customaryDependencyFolders, includeOption } from './applications.js';
import type { Application, BuildTool, Dependency, Layout, SourceSet } from './layout.js';
import { Makefile } from './makefile.js';

const ERLANG_MK: BuildTool = {
  name: 'erlang.mk',
  fetchCommand: 'make deps',
  fetchForTestsCommand: 'make deps test-deps',
  buildCommand: 'make',
};

/** What including erlang.mk does to the variables that matter here. */
const EFFECT_OF_ERLANG_MK = `
  WARNINGS_OF_ERLANG_MK = +warn_export_vars +warn_shadow_vars +warn_obsolete_guard
  ERLC_OPTS ?= -Werror $(WARNINGS_OF_ERLANG_MK)
  TEST_ERLC_OPTS ?= $(WARNINGS_OF_ERLANG_MK)
  TEST_ERLC_OPTS += -DTEST=1
  APPS_DIR ?= apps
  DEPS_DIR ?= deps
  TEST_DIR ?= test`;
const INCLUDES_ERLANG_MK = /^[-s]?include\s.*\berlang\.mk\b|^[-s]?include\s.*ERLANG_MK_FILENAME/m;

interface Member {
  readonly application: Application;
  readonly makefile: Makefile;
}

export function isErlangMkRoot(files: Files, folder: string): boolean {
  if (!files.has(folder, 'Makefile')) return files.has(folder, 'erlang.mk');
  return INCLUDES_ERLANG_MK.test(files.readText(join(folder, 'Makefile')) ?? '');
}

export function erlangMkLayout(files: Files, root: string, profiles: readonly string[]): Layout {
  const top = readMember(files, root);
  const members = [
    top,
    ...files.foldersIn(folderIn(top, 'APPS_DIR')).map((folder) => readMember(files, folder)),
  ];
  const ordinaryOptions = profiles.includes('test') ? 'TEST_ERLC_OPTS' : 'ERLC_OPTS';
  return {
    root,
    tool: ERLANG_MK,
    applications: members.map(({ application }) => application),
    sourceSets: members
      .flatMap((member) => sourceSetsOf(member, ordinaryOptions))
      .filter(({ folder }) => files.isFolder(folder)),
    defaultOptions: optionsIn(top, ordinaryOptions),
    dependencies: dependenciesOf(members),
    dependencyFolders: [folderIn(top, 'DEPS_DIR'), ...customaryDependencyFolders(files, root)],
    notices: [],
  };
}

function readMember(files: Files, folder: string): Member {
  const seen = new Set<string>();
  const include = (name: string, into: Makefile): void => {
    const path = basename(name) === 'erlang.mk' ? 'erlang.mk' : resolve(folder, name);
    if (seen.has(path)) return;
    seen.add(path);
    into.read(path === 'erlang.mk' ? EFFECT_OF_ERLANG_MK : (files.readText(path) ?? ''));
  };
  const makefile = new Makefile(include);
  makefile.read('CURDIR = .');
  include('Makefile', makefile);
  // For a Makefile that names erlang.mk in a way that cannot be followed.
  include('erlang.mk', makefile);

  const found = applicationAt(files, folder);
  const [name = found.name] = makefile.words('PROJECT');
  return { application: { ...found, name }, makefile };
}

function folderIn({ application, makefile }: Member, variable: string): string {
  return resolve(application.folder, makefile.words(variable)[0] ?? variable);
}

function sourceSetsOf(member: Member, ordinaryOptions: string): SourceSet[] {
  const { application, makefile } = member;
  const testOptions = optionsIn(member, 'TEST_ERLC_OPTS');
  const sources = join(application.folder, 'src');
  return [
    {
      folder: sources,
      recursive: true,
      application,
      isTest: false,
      options: optionsIn(member, ordinaryOptions),
      excluded: makefile.words('ERLC_EXCLUDE').map((name) => join(sources, `${name}.erl`)),
    },
    {
      folder: folderIn(member, 'TEST_DIR'),
      recursive: true,
      application,
      isTest: true,
      options: testOptions,
      seesAllFunctions: hasExportAll(testOptions),
    },
  ];
}

function optionsIn({ application: { folder }, makefile }: Member, variable: string): Term[] {
  try {
    const { options } = parseErlcFlags(makefile.words(variable), folder);
    return [...options, includeOption(join(folder, 'include')), includeOption(folder)];
  } catch (error) {
    if (!(error instanceof ErlintError)) throw error;
    throw new ErlintError(`${join(folder, 'Makefile')}: ${variable}: ${error.message}`);
  }
}

function dependenciesOf(members: readonly Member[]): Dependency[] {
  const named = (variable: string): string[] => members.flatMap(({ makefile }) => makefile.words(variable));
  const always = new Set(named('DEPS'));
  return [...new Set([...always, ...named('TEST_DEPS')])].map((name) => ({
    name,
    onlyForTests: !always.has(name),
  }));
}
