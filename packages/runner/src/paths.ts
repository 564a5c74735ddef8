import { memoize } from '@erlint/project';
import { isAbsolute, relative, sep } from 'node:path';
import type { FileReport, Finding } from './findings.js';

/** The shorter way to name a file from `cwd`. */
export function displayPath(path: string, cwd: string): string {
  if (!isAbsolute(path)) return path;
  // `relative` is slow, and is needed only where the path leaves `cwd` or is not in its plainest form.
  if (path.startsWith(cwd + sep) && !/[\\/][.\\/]/.test(path)) return path.slice(cwd.length + 1) || '.';
  const fromHere = relative(cwd, path) || '.';
  return fromHere.length < path.length ? fromHere : path;
}

export function withDisplayPaths(files: readonly FileReport[], cwd: string): FileReport[] {
  const shown = memoize((path: string) => displayPath(path, cwd));
  const renamed = <Place extends { file: string }>(place: Place): Place => ({
    ...place,
    file: shown(place.file),
  });
  return files.map(({ path, diagnostics }) => ({
    path: displayPath(path, cwd),
    diagnostics: diagnostics.map((finding): Finding =>
      renamed(finding.related ? { ...finding, related: finding.related.map(renamed) } : finding),
    ),
  }));
}

/** For files that are shared between systems. */
export function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}
