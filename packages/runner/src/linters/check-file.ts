import { lintFile, type FileJob } from '@erlint/core';
import { decodeSource, LIMITS, SourceFile, type FileContent } from '@erlint/syntax';
import { displayPath } from '../paths.js';
import { describeFailure } from './check-module.js';
import { refused, type FileResult } from './linter.js';
import type { LinterSetup } from './setup.js';

/** Runs the rules on a header, a file of terms or any other text. */
export function checkFile(
  path: string,
  content: FileContent,
  job: Omit<FileJob, 'source'>,
  { workspace: { cwd }, lastAttempt }: LinterSetup,
): Omit<FileResult, 'path'> {
  if (content.length > LIMITS.fileBytes)
    return refused(path, `${displayPath(path, cwd)}: too large to check`);
  const source = new SourceFile(path, decodeSource(content).text);
  const { diagnostics, facts, failures, notices } = lintFile({ ...job, source, lastAttempt });
  return { diagnostics, facts, notices, failures: failures.map((failure) => describeFailure(failure, cwd)) };
}
