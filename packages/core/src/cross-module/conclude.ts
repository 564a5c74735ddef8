import type { Release } from '@erlint/otp';
import type { Diagnostic, Fix, Severity } from '../diagnostic.js';
import { messageOf } from '../engine/descriptors.js';
import type { ConfiguredRule, LintResult, RuleFailure } from '../engine/job.js';
import { levelsFor } from '../engine/levels.js';
import { authorsStack } from '../engine/slips.js';
import type { ConclusionDetails, Place, ProjectContext } from '../rule/project-context.js';
import { decodeFacts } from './facts.js';
import { ModuleIndex } from './module-index.js';
import type { ProjectView } from './project-view.js';
import { isSuppressedAt } from './term-files.js';

/** The last step of linting some files of one project. */
export interface ConclusionJob {
  readonly release: Release;
  readonly project: ProjectView;
  /** The rules of each file that is being linted. */
  readonly linted: ReadonlyMap<string, readonly ConfiguredRule[]>;
  /** By file: those being linted, and for the rules that gather from the whole project, all others. */
  readonly facts: ReadonlyMap<string, LintResult['facts']>;
  /** Whether a finding on the whole of this header is wanted. */
  readonly coversHeader: (path: string) => boolean;
  readonly timings?: Map<string, number> | undefined;
}

export interface Conclusion {
  /** By the file whose report they belong in. */
  readonly diagnostics: ReadonlyMap<string, readonly Diagnostic[]>;
  readonly failures: readonly RuleFailure[];
}

/** A rule with one set of options, and the files that have it on. */
export interface Verdict {
  readonly configured: ConfiguredRule;
  readonly severities: ReadonlyMap<string, Severity>;
}

/** The rules that have a last word on these files. Most often each comes once, as most files share their options. */
export function rulesToConclude(linted: ConclusionJob['linted'], release: Release): Verdict[] {
  const levelOf = levelsFor(release, [], []);
  const pathsByRules = new Map<readonly ConfiguredRule[], string[]>();
  for (const [path, rules] of linted) {
    if (pathsByRules.get(rules)?.push(path) === undefined) pathsByRules.set(rules, [path]);
  }

  const verdicts = new Map<string, Verdict & { readonly severities: Map<string, Severity> }>();
  for (const [rules, paths] of pathsByRules) {
    for (const configured of rules.filter(({ rule }) => rule.conclude !== undefined)) {
      const { level } = levelOf(configured);
      if (level === 'off') continue;
      const key = JSON.stringify([configured.name, configured.options]);
      const verdict = verdicts.get(key) ?? { configured, severities: new Map<string, Severity>() };
      verdicts.set(key, verdict);
      for (const path of paths) verdict.severities.set(path, level === 'warn' ? 'warning' : 'error');
    }
  }
  return [...verdicts.values()];
}

/** Runs the `conclude` of each rule. One that throws is a failure, and the others go on. */
export function conclude(job: ConclusionJob): Conclusion {
  const index = new ModuleIndex(job.project, job.release);
  const found = new Map<string, Map<string, Diagnostic>>();
  const failures: RuleFailure[] = [];
  const add = (owner: string, diagnostic: Diagnostic): void => {
    const known = found.get(owner) ?? new Map<string, Diagnostic>();
    found.set(owner, known.set(JSON.stringify(diagnostic), diagnostic));
  };

  for (const verdict of rulesToConclude(job.linted, job.release)) {
    const { name, rule } = verdict.configured;
    const started = performance.now();
    try {
      rule.conclude?.(contextOf(verdict, job, index, add));
    } catch (error) {
      const [file = ''] = verdict.severities.keys();
      const { message, stack } = error instanceof Error ? error : new Error(String(error));
      failures.push({
        rule: name,
        message: `in conclude: ${message}`,
        stack: authorsStack(stack),
        file,
        line: null,
        column: null,
      });
    }
    job.timings?.set(name, (job.timings.get(name) ?? 0) + performance.now() - started);
  }
  return { diagnostics: new Map([...found].map(([owner, known]) => [owner, [...known.values()]])), failures };
}

function contextOf(
  { configured: { name, rule, options = {} }, severities }: Verdict,
  job: ConclusionJob,
  index: ModuleIndex,
  add: (owner: string, diagnostic: Diagnostic) => void,
): ProjectContext {
  const paths = rule.gatherFrom === 'linted' ? [...severities.keys()] : [...job.facts.keys()];
  const gathered = paths.sort().flatMap((path) => {
    const facts = decodeFacts(job.facts.get(path)?.[name], path);
    return facts === undefined ? [] : [{ module: index.moduleAt(path), facts }];
  });

  const severityOn = (path: string): Severity | undefined =>
    severities.get(path) ?? (job.coversHeader(path) ? [...severities.values()][0] : undefined);
  const report = (
    target: Place | string,
    id: string,
    args?: unknown,
    details: ConclusionDetails = {},
  ): void => {
    if (typeof target !== 'string' && !('owner' in Object(target)))
      throw new TypeError(
        'report(place, messageId, args?, details?) expected a path, or a place that placeOf gave',
      );
    const [owner, place] = typeof target === 'string' ? [target] : [target.owner, target];
    const severity = severityOn(owner);
    if (severity === undefined || (place && isSuppressedAt(place, name))) return;
    const { text, help } = messageOf(rule, id, args);
    add(owner, {
      rule: name,
      severity,
      message: text,
      ...whereIs(place, owner),
      ...extrasOf(details, help, owner),
    });
  };
  return { options, release: job.release, project: index, gathered, report };
}

type Whereabouts = Pick<Diagnostic, 'file' | 'line' | 'column' | 'endLine' | 'endColumn'>;

function whereIs(place: Place | undefined, owner: string): Whereabouts {
  const { file = owner, line = null, column = null, endLine = null, endColumn = null } = place ?? {};
  return { file, line, column, endLine, endColumn };
}

function extrasOf(
  details: ConclusionDetails,
  ownHelp: string | undefined,
  owner: string,
): Pick<Diagnostic, 'help' | 'related' | 'fix'> {
  const help = details.help ?? ownHelp;
  const related = details.related?.map(({ target: { file, line, column }, message }) => ({
    message,
    file,
    line,
    column,
  }));
  const fix = details.fix && fixOf(details.fix, owner);
  return { ...(help !== undefined && { help }), ...(related?.length && { related }), ...(fix && { fix }) };
}

function fixOf(
  { title, safe, edits }: NonNullable<ConclusionDetails['fix']>,
  owner: string,
): Fix | undefined {
  const allowed = edits.flatMap(({ target, text }) =>
    target.owner === owner && target.editable
      ? [{ start: target.editable[0], end: target.editable[1], text }]
      : [],
  );
  const isSafe = safe && !edits.some(({ target }) => target.varies);
  return allowed.length === edits.length ? { title, safe: isSafe, edits: allowed } : undefined;
}
