import { baselinesAfter, type Moves } from '../baseline/moves.js';
import { displayPath } from '../paths.js';
import { replaceFile, whyLeftAlone } from '../replace-file.js';
import { describeSystemError } from '../system-errors.js';
import type { Change, FileFix } from './fix-file.js';

export interface WrittenFixes {
  /** How many findings were mended. */
  readonly fixed: number;
  /** Fixes that were thrown away, files that were left alone, and baselines that changed. */
  readonly notices: readonly string[];
  /** Files that could not be written. */
  readonly failures: readonly string[];
}

/** It is synchronous, so that Ctrl-C cannot come between a file and its baseline. */
export function writeFixes(fixes: ReadonlyMap<string, FileFix>, cwd: string): WrittenFixes {
  let fixed = 0;
  const notices: string[] = [];
  const failures: string[] = [];
  const moved: Moves[] = [];
  const writing = (path: string, write: (name: string) => void): void => {
    const name = displayPath(path, cwd);
    try {
      write(name);
    } catch (error) {
      failures.push(`${name}: cannot write the fixes: ${describeSystemError(error)}`);
    }
  };

  for (const [path, { change, remarks }] of fixes) {
    writing(path, (name) => {
      for (const remark of remarks) notices.push(`${name}: ${remark}`);
      if (change === undefined) return;
      const obstacle = whyLeftAlone(path, change.before) ?? obstacleInBaselines(change, cwd);
      if (obstacle !== undefined) {
        notices.push(`${name}: not fixed, because ${obstacle}`);
        return;
      }
      replaceFile(path, change.after);
      fixed += change.fixed;
      moved.push(...(change.moves ?? []));
    });
  }
  for (const [path, { after }] of baselinesAfter(moved)) {
    writing(path, (name) => {
      replaceFile(path, after);
      notices.push(`${name}: updated, as fixes changed lines that it records`);
    });
  }
  return { fixed, notices, failures };
}

function obstacleInBaselines({ moves = [] }: Change, cwd: string): string | undefined {
  for (const { baseline } of moves) {
    const obstacle = whyLeftAlone(baseline.path, baseline.content);
    if (obstacle !== undefined)
      return `${displayPath(baseline.path, cwd)} would have to change too, and ${obstacle}`;
  }
  return undefined;
}
