import { inOrderFor } from '@erlint/core';
import { filesAmong } from '@erlint/project';
import { basename } from 'node:path';
import { withConclusions } from './cross-module.js';
import type { Finding } from './findings.js';
import type { FileResult } from './linters/linter.js';
import type { Snapshot } from './snapshot.js';

export function isHeader(path: string): boolean {
  return path.endsWith('.hrl');
}

/** Adds to a header's own findings those that it gives in the first of `modules` that includes it. */
export async function withIncluder(
  alone: FileResult,
  modules: readonly string[],
  snapshot: Snapshot,
): Promise<FileResult | undefined> {
  const { files } = snapshot.linter;
  const header = alone.path;
  const name = basename(header);
  const realPath = (path: string): string => files.realPath(path) ?? path;
  const isThisHeader = (path: string): boolean =>
    basename(path) === name && realPath(path) === realPath(header);
  const namesIt = (module: string): boolean => Buffer.from(files.read(module) ?? []).includes(name);

  for (const module of likelyFirst(modules, namesIt)) {
    const [result] = await snapshot.resultsOf([module], {});
    if (result?.origin === undefined || !filesAmong(result.origin.inputs).some(isThisHeader)) continue;
    const [whole = result] = await withConclusions([result], {
      snapshot,
      scheduling: {},
      coversHeader: () => false,
    });
    const keyOf = ({ rule, line, column }: Finding): string => [rule, line, column].join();
    const said = new Set(alone.diagnostics.map(keyOf));
    const more = whole.diagnostics.filter(
      (finding) => isThisHeader(finding.file) && !said.has(keyOf(finding)),
    );
    const diagnostics = [...alone.diagnostics, ...more].sort(inOrderFor(header));
    return { ...alone, diagnostics, failures: [...alone.failures, ...whole.failures] };
  }
  return undefined;
}

function* likelyFirst(paths: readonly string[], isLikely: (path: string) => boolean): Generator<string> {
  const others: string[] = [];
  for (const path of paths) {
    if (isLikely(path)) yield path;
    else others.push(path);
  }
  yield* others;
}
