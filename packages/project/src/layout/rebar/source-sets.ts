// The folders that rebar3 compiles.
import { dirname, join, resolve } from 'node:path';
import { isAtom, type Term } from '@erlint/syntax';
import type { Files } from '../../files/files.js';
import { isWithin } from '../../files/paths.js';
import { lazy } from '../../memo.js';
import { consult } from '../../options/consult.js';
import { elementsOf, keyOf, nameOf, namesOf, tagged, valuesOf } from '../../options/proplists.js';
import { dataIn } from '../folder-roles.js';
import type { BuildTool, SourceSet } from '../layout.js';
import { foldersIn, listIn, runnerOptions, type RebarConfig } from './config.js';
import { runsGenerators } from './hooks.js';
import { sourceFolders, type Member, type Members } from './members.js';
import type { RebarOptions } from './options.js';

export interface RebarBuild {
  readonly files: Files;
  readonly tool: BuildTool;
  readonly members: Members;
  readonly options: RebarOptions;
  /** Where rebar3 puts each application, fetched or the project's own. */
  readonly library: string;
  readonly foldersOfRunners: readonly string[];
}

interface Sources {
  readonly folder: string;
  readonly recursive: boolean;
  readonly isTest: boolean;
  readonly skipsData?: boolean;
}

export function sourceSetsOf(build: RebarBuild, member: Member): SourceSet[] {
  const { files, members, options, tool, library } = build;
  const { application, config, testConfig } = member;
  const linked = application && !members.isRebar2 ? [join(library, application.name)] : [];
  const isExcluded = namesOf(listIn(members.top.config, 'excluded_apps')).includes(application?.name ?? '');

  const setOf = ({ folder, recursive, isTest, skipsData }: Sources): SourceSet => {
    const includes = (inForce: RebarConfig): string[] => [
      ...new Set([folder, ...configured(member, inForce, isTest).map((one) => one.folder)]),
      join(member.folder, 'include'),
      member.folder,
      ...linked,
    ];
    const hasTestBuild = !isTest && !members.profiles.includes('test');
    return {
      folder,
      recursive,
      application,
      tool,
      isTest,
      builds: lazy(() => ({
        options: options.of(member, isTest ? 'test' : 'default', includes(isTest ? testConfig : config)),
        testOptions: hasTestBuild ? options.of(member, 'eunit', includes(testConfig)) : undefined,
      })),
      runnerExportsAll: isTest && runnerOptions(testConfig).some((option) => isAtom(option, 'export_all')),
      hasHooks: runsGenerators(config),
      whyPassedOver: (path) => {
        if (isExcluded) return 'in an application that excluded_apps names';
        return skipsData ? dataIn(dirname(folder), dirname(path)) : undefined;
      },
      xrefIgnores: listIn(isTest ? testConfig : config, 'xref_ignores'),
    };
  };
  const all = sourcesOf(build, member).filter(({ folder }) => files.isFolder(folder));
  return all
    .filter(({ folder }, index) => all.findIndex((one) => one.folder === folder) === index)
    .map(setOf);
}

/** Of two for one folder, the first holds. */
function sourcesOf({ members, foldersOfRunners }: RebarBuild, member: Member): Sources[] {
  const tests = join(member.folder, 'test');
  const holdsMembers = (folder: string): boolean =>
    !member.application && members.all.some((other) => other !== member && isWithin(folder, other.folder));
  const ownerOf = (folder: string): Member =>
    members.all.find((other) => isWithin(other.folder, folder)) ?? members.top;
  const ofRunners = foldersOfRunners.filter((folder) => ownerOf(folder) === member);
  return [
    ...configured(member, member.config, false).filter(({ folder }) => !isWithin(tests, folder)),
    ...configured(member, member.testConfig, true),
    { folder: tests, recursive: members.isRebar2, isTest: true, skipsData: true },
    ...ofRunners.map((folder) => ({
      folder,
      recursive: folder !== member.folder,
      isTest: true,
      skipsData: true,
    })),
  ].map((sources) => (holdsMembers(sources.folder) ? { ...sources, recursive: false } : sources));
}

function configured({ folder }: Member, config: RebarConfig, isTest: boolean): Sources[] {
  return [...sourceFolders(config, isTest), ...foldersIn(config, 'extra_src_dirs', isTest)].map((entry) => ({
    folder: resolve(folder, nameOf(keyOf(entry)) ?? '.'),
    recursive: isRecursive(entry, config),
    isTest,
  }));
}

function isRecursive(entry: Term, config: RebarConfig): boolean {
  const own = entry.type === 'tuple' ? elementsOf(entry.elements[1]) : [];
  const [recursive] = valuesOf([...own, ...listIn(config, 'erlc_compiler')], 'recursive');
  return !isAtom(recursive, 'false');
}

/** The folders that `rebar3 ct` and `rebar3 eunit` compile because they are told to run what is there. */
export function foldersOfRunnersIn(files: Files, { root, top }: Members): string[] {
  const settings = [...listIn(top.testConfig, 'ct_opts'), ...listIn(top.testConfig, 'eunit_tests')];
  const pathsOf = (key: string): string[] =>
    valuesOf(settings, key)
      .flatMap((value) => (value.type === 'list' ? namesOf(value.elements) : (nameOf(value) ?? [])))
      .map((path) => resolve(root, path));
  const inSpec = (spec: string): string[] =>
    (consult(files, spec, 'lenient') ?? [])
      .flatMap((entry) =>
        ['suites', 'groups', 'cases'].flatMap((tag) => tagged(entry, tag)?.slice(0, 1) ?? []),
      )
      .flatMap((folder) => (folder.type === 'string' ? resolve(dirname(spec), folder.value) : []));
  const suites = [...pathsOf('suite'), ...pathsOf('file')].map((path) => dirname(path));
  return [
    ...pathsOf('dir'),
    ...suites.filter((folder) => folder !== root),
    ...pathsOf('spec').flatMap(inSpec),
  ];
}
