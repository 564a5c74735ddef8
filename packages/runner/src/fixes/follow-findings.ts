import { firstIndex, offsetMapper } from '@erlint/core';
import { memoize } from '@erlint/project';
import { decodeSource, SourceFile } from '@erlint/syntax';
import type { Finding } from '../findings.js';
import type { Change } from './fix-file.js';

/** Gives a function that tells the text of a finding's line after the change, or nothing if the change mends it. */
export function followFindings(
  path: string,
  { before, after, passes, left }: Change,
  unsafe: boolean,
): (finding: Finding) => string | undefined {
  const offsetOf = offsetsIn(decodeSource(before).text);
  const source = new SourceFile(path, decodeSource(after).text);
  const lines = source.text.split('\n');
  const mappers = passes.map(offsetMapper);
  const linesLeft = memoize((name: string) =>
    left.flatMap(({ file, rule, line }) => (file === path && rule === name ? (line ?? []) : [])),
  );

  return ({ rule, line, column, fix }) => {
    if (line === null) return undefined;
    let start = offsetOf(line, column ?? 1);
    let end = start;
    for (const moved of mappers) [start, end] = [moved(start).start, moved(end).end];
    const [first, last] = [source.position(start).line, source.position(end).line];
    const candidates = linesLeft(rule);
    const found = candidates[firstIndex(candidates, (each) => each >= first)];
    if (found !== undefined && found <= last) return lines[found - 1];
    // A finding across modules is not among those left, though it stays.
    return fix !== undefined && (fix.safe || unsafe) ? undefined : lines[last - 1];
  };
}

/** Columns count code points. */
function offsetsIn(text: string): (line: number, column: number) => number {
  const source = new SourceFile('', text);
  return (line, column) => {
    let [low, high] = [0, text.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const at = source.position(middle);
      if (at.line > line || (at.line === line && (at.column ?? 1) >= column)) high = middle;
      else low = middle + 1;
    }
    return low;
  };
}
