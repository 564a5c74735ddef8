import { ErlintError } from '@erlint/core';
import { disk, isWithin } from '@erlint/project';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { writeAtomically } from '../atomic-write.js';
import { displayPath } from '../paths.js';
import type { Run } from '../run.js';
import type { SessionOptions } from '../session-options.js';
import { SourceLines } from '../source-lines.js';
import { describeSystemError } from '../system-errors.js';
import { entryOf, formatBaseline, matcherOf, type Entry } from './baseline.js';
import { BASELINE_NAME, Baselines } from './baselines.js';

export interface BaselineUpdate {
  readonly path: string;
  readonly added: number;
  readonly removed: number;
  readonly total: number;
}

/**
 * Writes the findings of a run that had no baseline into the baselines of its files. To `prune` is to add nothing.
 * What is recorded of files outside the run's paths stays.
 */
export async function updateBaselines(
  run: Run,
  options: SessionOptions,
  prune: boolean,
): Promise<BaselineUpdate[]> {
  const { cwd, paths = [] } = options;
  const asked = (paths.length > 0 ? paths : ['.']).map((path) => resolve(cwd, path));
  const sources = new SourceLines(cwd);
  const baselines = new Baselines(options, disk, sources);

  const current = new Map<string, Entry[]>();
  for (const { path, diagnostics } of run.files) {
    const baseline = baselines.of(dirname(path)) ?? join(homeOf(path, cwd, asked), BASELINE_NAME);
    const entries = current.get(baseline) ?? [];
    for (const finding of diagnostics) entries.push(entryOf(finding, sources));
    current.set(baseline, entries);
  }

  const updates: BaselineUpdate[] = [];
  for (const [path, found] of current) {
    if (prune && !existsSync(path))
      throw new ErlintError(`${displayPath(path, cwd)}: there is no baseline to prune`);
    const recorded = existsSync(path) ? await baselines.entriesOf(path) : [];
    const [isStillFound, isRecorded] = [matcherOf(found), matcherOf(recorded)];
    const kept = recorded.filter(
      (entry) => isStillFound(entry) || !asked.some((one) => isWithin(one, entry.file)),
    );
    const added = prune ? [] : found.filter((entry) => !isRecorded(entry));
    write(path, formatBaseline(path, [...kept, ...added]), cwd);
    updates.push({
      path,
      added: added.length,
      removed: recorded.length - kept.length,
      total: kept.length + added.length,
    });
  }
  return updates;
}

/** A new baseline has to lie above its modules, to be found from them. */
function homeOf(module: string, cwd: string, asked: readonly string[]): string {
  return [cwd, ...asked].find((folder) => isWithin(folder, dirname(module))) ?? dirname(module);
}

function write(path: string, text: string, cwd: string): void {
  try {
    if (existsSync(path)) writeAtomically(realpathSync(path), text, statSync(path));
    else writeAtomically(path, text);
  } catch (error) {
    throw new ErlintError(`${displayPath(path, cwd)}: ${describeSystemError(error)}`);
  }
}
