import { inOrderFor } from '@erlint/core';
import { filesAmong, isWithin, Workspace } from '@erlint/project';
import { basename, dirname } from 'node:path';
import { withConclusions } from './conclude.js';
import type { Finding } from '../findings.js';
import type { FileResult } from '../linters/linter.js';
import type { ProjectLinter } from '../linters/project-linter.js';
import { displayPath } from '../paths.js';
import type { Results } from './results.js';

export function isHeader(path: string): boolean {
  return path.endsWith('.hrl');
}

/** A header that is asked for by name also gets the findings that it gives in a module. */
export async function withIncluders(
  checked: readonly FileResult[],
  headers: ReadonlySet<string>,
  results: Results,
): Promise<{ whole: FileResult[]; notices: string[] }> {
  const { linter } = results;
  const whole: FileResult[] = [];
  const notices: string[] = [];
  for (const alone of checked) {
    const { path } = alone;
    const included = headers.has(path)
      ? await withIncluder(alone, modulesAround(path, linter), results)
      : alone;
    whole.push(included ?? alone);
    if (included) continue;
    notices.push(
      `${displayPath(path, linter.setup.workspace.cwd)}: checked on its own, because no module includes it`,
    );
  }
  return { whole, notices };
}

function modulesAround(header: string, { setup, files }: ProjectLinter): string[] {
  const { cwd } = setup.workspace;
  const home = basename(dirname(header)) === 'include' ? dirname(dirname(header)) : dirname(header);
  const folder = isWithin(cwd, home) ? cwd : home;
  return new Workspace({ ...setup.workspace, paths: [folder] }, files).findFiles();
}

/** Takes the first of `modules` that includes the header. */
async function withIncluder(
  alone: FileResult,
  modules: readonly string[],
  results: Results,
): Promise<FileResult | undefined> {
  const { files } = results.linter;
  const header = alone.path;
  const name = basename(header);
  const realPath = (path: string): string => files.realPath(path) ?? path;
  const isThisHeader = (path: string): boolean =>
    basename(path) === name && realPath(path) === realPath(header);
  const namesIt = (module: string): boolean => Buffer.from(files.read(module) ?? []).includes(name);

  for (const module of likelyFirst(modules, namesIt)) {
    const [result] = await results.of([module]);
    if (result?.origin === undefined || !filesAmong(result.origin.inputs).some(isThisHeader)) continue;
    const [whole = result] = await withConclusions([result], {
      results,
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
