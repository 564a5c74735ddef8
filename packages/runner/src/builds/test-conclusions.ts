import { conclude, type ConclusionJob, type ConfiguredRule, type Diagnostic } from '@erlint/core';
import type { FileResult } from '../linters/linter.js';

/**
 * What rules conclude about the code under `-ifdef(TEST)`, to which those modules are tests. Only rules that judge
 * a module by its own facts are asked: the others have weighed the whole project, skipped branches included.
 */
export function concludeOnTestCode(
  job: ConclusionJob,
  members: readonly FileResult[],
): [string, Diagnostic[]][] {
  const tested = new Map(members.flatMap(({ path, testOnly }) => (testOnly ? [[path, testOnly]] : [])));
  if (tested.size === 0) return [];
  const judges = new Map<readonly ConfiguredRule[], ConfiguredRule[]>();
  const judgesOf = (path: string): ConfiguredRule[] => {
    const rules = job.linted.get(path) ?? [];
    const found = judges.get(rules) ?? rules.filter(({ rule }) => rule.gatherFrom === 'linted');
    judges.set(rules, found);
    return found;
  };
  const { diagnostics } = conclude({
    ...job,
    project: { ...job.project, entryOf: (path) => ({ ...job.project.entryOf(path), isTest: true }) },
    linted: new Map([...tested.keys()].map((path) => [path, judgesOf(path)])),
    facts: new Map([...tested].map(([path, { facts }]) => [path, facts])),
    coversHeader: () => false,
  });
  return [...tested].map(([path, { lines }]) => [
    path,
    (diagnostics.get(path) ?? []).filter(
      ({ file, line }) =>
        file === path && lines.some(([first, last]) => line !== null && first <= line && line <= last),
    ),
  ]);
}
