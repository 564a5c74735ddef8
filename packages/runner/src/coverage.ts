import type { FileResult } from './linters/linter.js';
import { displayPath } from './paths.js';

export interface UncheckedModule {
  readonly path: string;
  readonly reasons: readonly string[];
}

/** What a run did not see, or only guessed. */
export interface Coverage {
  /** Modules that lack something, such as a dependency's header. */
  readonly checkedInPart: readonly UncheckedModule[];
  /** Modules below the folders that were asked for, which no build is known to compile. */
  readonly leftOut: readonly UncheckedModule[];
  /** The release that was checked for where nothing names one. */
  readonly assumedRelease?: number | undefined;
}

export function coverageOf(results: readonly FileResult[], leftOut: readonly UncheckedModule[]): Coverage {
  return {
    checkedInPart: results.flatMap(({ path, obstacles }) =>
      obstacles ? { path, reasons: obstacles.map(({ cause }) => cause) } : [],
    ),
    leftOut,
    assumedRelease: results.find(({ assumedRelease }) => assumedRelease !== undefined)?.assumedRelease,
  };
}

export function displayCoverage(coverage: Coverage, cwd: string): Coverage {
  const renamed = ({ path, reasons }: UncheckedModule): UncheckedModule => ({
    path: displayPath(path, cwd),
    reasons,
  });
  return {
    ...coverage,
    checkedInPart: coverage.checkedInPart.map(renamed),
    leftOut: coverage.leftOut.map(renamed),
  };
}
