import {
  conclude,
  inOrderFor,
  kindOfFile,
  readsFile,
  rulesToConclude,
  type ConclusionJob,
  type ConfiguredRule,
} from '@erlint/core';
import type { ProjectModules, Summaries } from '@erlint/project';
import { concludeOnTestCode } from '../builds/test-conclusions.js';
import { describeFailure } from '../linters/check-module.js';
import { decodeSummary, type FileResult } from '../linters/linter.js';
import type { Timings } from '../timings.js';
import type { Results } from './results.js';

export interface CrossModuleRequest {
  readonly results: Results;
  /** Whether a finding on the whole of a header is wanted. */
  readonly coversHeader: (path: string) => boolean;
  readonly timings?: Timings | undefined;
}

/**
 * Adds what rules conclude from all modules together. They are drawn again from the modules' stored
 * facts whenever anything has changed, so a change to one module reaches its callers at no cost to them.
 */
export async function withConclusions(
  alone: readonly FileResult[],
  request: CrossModuleRequest,
): Promise<FileResult[]> {
  const { linter } = request.results;
  const byProject = new Map<ProjectModules, FileResult[]>();
  for (const result of alone.filter(({ facts }) => facts !== undefined)) {
    const configuration = await linter.loader.forFile(result.path);
    const release = linter.releaseOf(result.path, configuration);
    const project = linter.workspace.modulesAround(result.path, release, configuration);
    if (project && byProject.get(project)?.push(result) === undefined) byProject.set(project, [result]);
  }

  const byPath = new Map(alone.map((result) => [result.path, result]));
  const add = (path: string, more: Partial<FileResult>): void => {
    const before = byPath.get(path) ?? { path, diagnostics: [], failures: [] };
    const diagnostics = [...before.diagnostics, ...(more.diagnostics ?? [])].sort(inOrderFor(path));
    byPath.set(path, { ...before, diagnostics, failures: [...before.failures, ...(more.failures ?? [])] });
  };
  // One project of a tree may have another for a dependency, so all share these.
  const summaries = new Map(alone.map(({ path, summary }) => [path, summary]));
  for (const [project, members] of byProject) {
    const { job, failures: whileGathering } = await jobFor(project, members, summaries, request);
    const { diagnostics, failures } = conclude(job);
    for (const [path, found] of diagnostics) add(path, { diagnostics: found });
    for (const [path, found] of concludeOnTestCode(job, members)) add(path, { diagnostics: found });
    const described = failures.map((failure) => describeFailure(failure, linter.setup.workspace.cwd));
    if (members[0]) add(members[0].path, { failures: [...whileGathering, ...described] });
  }
  return [...byPath.values()];
}

async function jobFor(
  project: ProjectModules,
  members: readonly FileResult[],
  known: Map<string, FileResult['summary']>,
  { results, coversHeader, timings }: CrossModuleRequest,
): Promise<{ job: ConclusionJob; failures: string[] }> {
  const { loader } = results.linter;
  const { release } = project;
  const linted = new Map<string, readonly ConfiguredRule[]>();
  for (const { path } of members) linted.set(path, (await loader.forFile(path)).rulesFor(path));

  const facts = new Map(members.map((result) => [result.path, result.facts ?? {}]));
  const failures: string[] = [];
  for (const [like, rules] of projectWideRules(linted, release)) {
    const gatherers = linted.get(like)?.filter(({ name }) => rules.includes(name)) ?? [];
    const others = gatherers.some(({ rule }) => rule.reads) ? project.otherPaths() : [];
    const lacking = [...new Set([...project.paths(), ...others, ...linted.keys()])].filter((path) => {
      const kind = kindOfFile(path, linted.get(path) ?? gatherers);
      return gatherers.some(
        (each) => facts.get(path)?.[each.name] === undefined && readsFile(each, path, kind),
      );
    });
    for (const result of await results.of(lacking, { gather: { like, rules }, withoutFixes: true })) {
      facts.set(result.path, { ...result.facts, ...facts.get(result.path) });
      known.set(result.path, known.get(result.path) ?? result.summary);
      failures.push(...result.failures);
    }
  }

  const configuration = await loader.forFile(members[0]?.path ?? '');
  const summaries: Summaries = (path, read) =>
    decodeSummary(known.get(path)) ?? results.summaryOf(path, project.identity, configuration, read);
  return {
    job: { release, project: project.view(summaries), linted, facts, coversHeader, timings },
    failures,
  };
}

/** The rules that need the facts of every module, by a file whose configuration has them on. */
function projectWideRules(
  linted: ConclusionJob['linted'],
  release: ConclusionJob['release'],
): Map<string, string[]> {
  const byFile = new Map<string, string[]>();
  for (const { configured, severities } of rulesToConclude(linted, release)) {
    const [like] = severities.keys();
    if (like === undefined || configured.rule.gatherFrom === 'linted') continue;
    byFile.set(like, [...(byFile.get(like) ?? []), configured.name]);
  }
  return byFile;
}
