import type { ParsedModule, Problem, Source } from '@erlint/syntax';
import { ActiveRule } from '../engine/active-rule.js';
import { inOrderFor } from '../engine/findings.js';
import type { FileJob, LintResult } from '../engine/job.js';
import { levelsFor } from '../engine/levels.js';
import { lintModule } from '../engine/lint-module.js';
import { oldestReleaseOf } from '../engine/oldest-release.js';
import { failuresOf, gatherFacts, noticesOf } from '../engine/run-rules.js';
import { Suppressions } from '../engine/suppressions.js';
import { readsFile } from './file-kinds.js';
import { FileViews } from './file-views.js';
import { directivesInText } from './lines.js';
import { syntaxProblemsOf } from './lone-syntax.js';
import { runViews } from './run-views.js';
import { findingsAsWritten } from './view-findings.js';

/** Checks one file on its own, with the rules that need no preprocessing. */
export function lintFile(job: FileJob): LintResult {
  const { source, kind, release } = job;
  const levelOf = levelsFor(release, [], []);
  const rules = job.rules.flatMap((configured) => {
    const { reads = 'expanded' } = configured.rule;
    const { level } = levelOf(configured);
    if (reads === 'expanded' || level === 'off' || !readsFile(configured, source.path, kind)) return [];
    return new ActiveRule(configured, level, job, source);
  });

  const views = new FileViews(source, release);
  const suppressions = new Suppressions(kind === 'text' ? directivesInText : undefined);
  const findings = findingsAsWritten(views, { ...job, suppressions, whole: undefined });
  runViews(rules, views, { source, release, oldestRelease: oldestReleaseOf(job), findings });
  const facts = gatherFacts(rules, source.path);

  const problems = syntaxProblemsOf(views, job);
  const syntax =
    problems.length > 0 ? lintModule({ ...job, module: unreadable(source, problems) }) : undefined;
  return {
    diagnostics: [...(syntax?.diagnostics ?? []), ...findings.sorted()].sort(inOrderFor(source.path)),
    failures: failuresOf(rules),
    notices: noticesOf(rules),
    facts,
    summary: undefined,
  };
}

/** The rules that report a module's syntax errors then report these, at the levels that they are set to. */
function unreadable(source: Source, forms: readonly Problem[]): ParsedModule {
  const written = {
    tokens: [],
    comments: [],
    macroDefinitions: [],
    macroUses: [],
    includes: [],
    skipped: [],
    tokensOf: () => [],
  };
  return { source, forms, written, encoding: 'utf-8', complete: false, features: new Set() };
}
