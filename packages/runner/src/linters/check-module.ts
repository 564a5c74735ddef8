import { levelsFor, lintModule, optionsInFile, type LintJob, type RuleFailure } from '@erlint/core';
import { formatPlace, type Finding } from '../findings.js';
import { displayPath } from '../paths.js';
import { encodeSummary, type FileResult } from './linter.js';
import type { LinterSetup } from './setup.js';

/** Runs the rules, and adds what the compiler's driver adds to the work of its linter. */
export function checkModule(
  job: LintJob,
  { workspace: { cwd }, lastAttempt }: LinterSetup,
): Omit<FileResult, 'path'> {
  const { diagnostics, failures, summary, ...rest } = lintModule({ ...job, lastAttempt });
  const isStrict = job.compilerOptions?.some(
    (option) => option.type === 'atom' && option.value === 'warnings_as_errors',
  );
  return {
    ...rest,
    summary: encodeSummary(summary),
    diagnostics: isStrict ? treatAsErrors(diagnostics, job) : diagnostics,
    failures: failures.map((failure) => describeFailure(failure, cwd)),
  };
}

/** A level that the configuration sets comes after the compiler's options, so such a warning stays one. */
function treatAsErrors(findings: readonly Finding[], job: LintJob): Finding[] {
  const levelOf = levelsFor(job.release, job.compilerOptions ?? [], optionsInFile(job.module.forms));
  const configured = new Set(
    job.rules.filter((rule) => levelOf(rule).origin === 'configured').map(({ name }) => name),
  );
  return findings.map((finding) =>
    finding.severity === 'warning' &&
    finding.errorInfo &&
    finding.assumption === undefined &&
    !configured.has(finding.rule)
      ? { ...finding, treatedAsError: true }
      : finding,
  );
}

export function describeFailure(failure: RuleFailure, cwd: string): string {
  const place = formatPlace({ ...failure, file: displayPath(failure.file, cwd) });
  const pack = failure.rule.includes('/')
    ? ` of the pack ${failure.rule.slice(0, failure.rule.lastIndexOf('/'))}`
    : '';
  const thrownAt = /^\s+(at .*)$/m.exec(failure.stack ?? '')?.[1];
  return `${place}: the rule ${failure.rule}${pack} failed: ${failure.message}${thrownAt ? `\n  ${thrownAt}` : ''}`;
}
