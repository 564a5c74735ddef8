import { memoize } from '@erlint/project';
import { dirname } from 'node:path';
import type { FileReport } from '../findings.js';
import type { Change, FileFix } from '../fixes/fix-file.js';
import { followFindings } from '../fixes/follow-findings.js';
import { codeOnLine, type SourceLines } from '../source-lines.js';
import { entryOf, formatBaseline, matcherOf, type Baseline, type Entry } from './baseline.js';
import type { Baselines } from './baselines.js';

/** The entries of one baseline whose lines a fix rewrites, though their findings stay. */
export interface Moves {
  readonly baseline: Baseline;
  readonly from: Entry[];
  readonly to: Entry[];
}

interface Setting {
  /** The findings before the fixes, with none taken out. */
  readonly reports: readonly FileReport[];
  readonly baselines: Baselines;
  readonly sources: SourceLines;
  readonly unsafe: boolean;
}

/** Adds to each change what it takes for the findings that a baseline hides to stay hidden. */
export async function withMoves(
  fixes: ReadonlyMap<string, FileFix>,
  { reports, baselines, sources, unsafe }: Setting,
): Promise<Map<string, FileFix>> {
  const open = memoize(async (path: string) => {
    const baseline = await baselines.read(path);
    return { baseline, isRecorded: matcherOf(baseline.entries) };
  });
  const tracking = memoize((file: string) => {
    const change = fixes.get(file)?.change;
    return change && { follow: followFindings(file, change, unsafe), moves: new Array<Moves>() };
  });

  const moved = new Map<string, Moves[]>();
  for (const { path, diagnostics } of reports) {
    const home = baselines.of(dirname(path));
    const concerned = diagnostics.filter(({ file }) => fixes.has(file));
    if (home === undefined || concerned.length === 0) continue;
    const { baseline, isRecorded } = await open(home);
    for (const finding of concerned) {
      const entry = entryOf(finding, sources);
      const tracked = isRecorded(entry) ? tracking(finding.file) : undefined;
      const code = codeOnLine(tracked?.follow(finding));
      if (tracked === undefined || code === undefined || code === entry.code) continue;
      let moves = tracked.moves.find((each) => each.baseline === baseline);
      if (moves === undefined) tracked.moves.push((moves = { baseline, from: [], to: [] }));
      moves.from.push(entry);
      moves.to.push({ ...entry, code });
      moved.set(finding.file, tracked.moves);
    }
  }
  return new Map(
    [...fixes].map(([path, fix]) => [
      path,
      fix.change ? { ...fix, change: { ...fix.change, moves: moved.get(path) ?? [] } } : fix,
    ]),
  );
}

/** The old and the new content of each baseline that is concerned, by its path. */
export function baselinesAfter(moves: readonly Moves[]): Map<string, Pick<Change, 'before' | 'after'>> {
  return new Map(
    [...new Set(moves.map(({ baseline }) => baseline))].map(({ path, content, entries }) => {
      const own = moves.filter(({ baseline }) => baseline.path === path);
      const isMoved = matcherOf(own.flatMap(({ from }) => from));
      const after = [...entries.filter((entry) => !isMoved(entry)), ...own.flatMap(({ to }) => to)];
      return [path, { before: content, after: Buffer.from(formatBaseline(path, after)) }];
    }),
  );
}
