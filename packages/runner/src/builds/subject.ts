import type { Build, ConfiguredRule, LintJob } from '@erlint/core';
import type { Release } from '@erlint/otp';
import type { ParsedModule } from '@erlint/syntax';
import type { Finding } from '../findings.js';
import type { FileResult } from '../linters/linter.js';

export interface ReleaseBuild extends Build {
  readonly release: Release;
}

export type Outcome = Omit<FileResult, 'path'>;

/** One build of a module, and what was found in it. */
export interface Pass {
  readonly build: ReleaseBuild;
  readonly module: ParsedModule;
  readonly outcome: Outcome;
}

/** A module that can be checked under any build. */
export interface Subject {
  readonly rules: readonly ConfiguredRule[];
  /** Its default build, were this the release. */
  buildFor(release: number): ReleaseBuild;
  check(
    build: ReleaseBuild,
    rules: readonly ConfiguredRule[],
    how?: Pick<LintJob, 'obstacle' | 'only'>,
  ): Pass;
}

/** Tells a finding again in another build, where its words and its column may differ. */
export function siteOf({ rule, file, line }: Finding): string {
  return [rule, file, line].join('\0');
}

/** The compiler's rules, and those that had something to say. No others are needed to put findings to the test. */
export function rulesBehind(findings: readonly Finding[], { rules }: Subject): ConfiguredRule[] {
  const names = new Set(findings.map(({ rule }) => rule));
  return rules.filter(({ name, rule }) => rule.compiler !== undefined || names.has(name));
}

/** Tells whether a finding lies in a branch that this reading did not take. */
export function skippedIn({ written }: ParsedModule): (finding: Finding) => boolean {
  return ({ file, line }) =>
    line !== null &&
    written.skipped.some(
      ({ source, start, end }) =>
        source.path === file && source.position(start).line <= line && line <= source.position(end).line,
    );
}
