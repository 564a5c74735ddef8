import type { LintJob, LintResult } from './job.js';

export function lintModule(job: LintJob): LintResult {
  throw new Error(`cannot lint ${job.module.source.path} yet`);
}
