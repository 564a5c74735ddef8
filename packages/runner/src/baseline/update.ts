import { ErlintError } from '@erlint/core';
import { disk, isWithin } from '@erlint/project';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { writeAtomically } from '../atomic-write.js';
import { displayPath } from '../paths.js';
import { replaceFile, whyLeftAlone } from '../replace-file.js';
import type { Run } from '../run.js';
import type { SessionOptions } from '../session-options.js';
import type { Session } from '../session.js';
import { SourceLines } from '../source-lines.js';
import { describeSystemError } from '../system-errors.js';
import { entryOf, formatBaseline, matcherOf, type Baseline, type Entry } from './baseline.js';
import { BASELINE_NAME, Baselines } from './baselines.js';
import { uncheckedAmong } from './unchecked.js';

export interface BaselineUpdate {
  readonly path: string;
  readonly added: number;
  readonly removed: number;
  readonly total: number;
  /** How many entries stay because their code could not be checked. */
  readonly unchecked: number;
}

/**
 * Writes the findings of a run that had no baseline into the baselines of its files. To `prune` is to add nothing.
 * What is recorded of files outside the run's paths stays, and so does that of code that could not be checked.
 */
export async function updateBaselines(
  run: Run,
  session: Session,
  options: Pick<SessionOptions, 'cwd' | 'paths' | 'baseline'>,
  prune: boolean,
  wasRun: (rule: string) => boolean = () => true,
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
    const before = existsSync(path) ? await baselines.read(path) : undefined;
    const recorded = before?.entries ?? [];
    const [isStillFound, isRecorded] = [matcherOf(found), matcherOf(recorded)];
    const missed = new Set(
      recorded.filter(
        (entry) =>
          !isStillFound(entry) && wasRun(entry.rule) && asked.some((one) => isWithin(one, entry.file)),
      ),
    );
    const unchecked = await uncheckedAmong([...missed], run, session);
    const added = prune ? [] : found.filter((entry) => !isRecorded(entry));
    const entries = [...recorded.filter((entry) => !missed.has(entry)), ...unchecked, ...added];
    write(path, Buffer.from(formatBaseline(path, entries)), before, cwd);
    updates.push({
      path,
      added: added.length,
      removed: missed.size - unchecked.length,
      total: entries.length,
      unchecked: unchecked.length,
    });
  }
  return updates;
}

/** A new baseline has to lie above its modules, to be found from them. */
function homeOf(module: string, cwd: string, asked: readonly string[]): string {
  return [cwd, ...asked].find((folder) => isWithin(folder, dirname(module))) ?? dirname(module);
}

function write(path: string, content: Buffer, before: Baseline | undefined, cwd: string): void {
  if (before !== undefined && content.equals(before.content)) return;
  const name = displayPath(path, cwd);
  try {
    const obstacle = before && whyLeftAlone(path, before.content);
    if (obstacle !== undefined) throw new ErlintError(`${name}: not written, because ${obstacle}`);
    (before ? replaceFile : writeAtomically)(path, content);
  } catch (error) {
    throw new ErlintError(`${name}: ${describeSystemError(error)}`);
  }
}
