import { isAtom, withinConstantLimit, type Form, type Node, type Term } from '@erlint/syntax';
import { EditableText } from '../cross-module/editable-text.js';
import { summaryOf } from '../cross-module/summary.js';
import { FixSettler } from '../fixes/settle-fix.js';
import { buildModel } from '../model/build-model.js';
import { compilerOptions, optionsInFile, orderOptions, warningSwitches } from '../model/compiler-options.js';
import type { Obstacle } from '../model/environment.js';
import type { CompilerOptions, Gap } from '../model/model.js';
import { firstValue } from '../transforms/options.js';
import { withReservation } from '../transforms/unknown.js';
import { readsFile } from '../views/file-kinds.js';
import { FileViews } from '../views/file-views.js';
import { runViews } from '../views/run-views.js';
import { runInSkippedBranches } from '../views/skipped-branches.js';
import { findingsAsWritten } from '../views/view-findings.js';
import { ActiveRule } from './active-rule.js';
import { Context } from './context.js';
import { Findings, inOrderFor } from './findings.js';
import { formsToCheck } from './forms-to-check.js';
import type { LintJob, LintResult } from './job.js';
import { oldestReleaseOf } from './oldest-release.js';
import { reviewSuppressions } from './review-suppressions.js';
import { failuresOf, gatherFacts, noticesOf, runRules } from './run-rules.js';
import { selectionOf } from './selection.js';
import { Suppressions } from './suppressions.js';
import { Traversal } from './traversal.js';

/** Checks one parsed module: transforms, then the model, then one traversal for all rules. */
export function lintModule(job: LintJob): LintResult {
  return withinConstantLimit(
    () => checkModule(job),
    (problem) => checkModule({ ...job, module: { ...job.module, forms: [problem], complete: false } }),
  );
}

function checkModule(job: LintJob): LintResult {
  const { module, release, environment, timings, exact = false, compilerOptions: given = [] } = job;
  const started = timings === undefined ? 0 : performance.now();
  const transformed = formsToCheck(job);
  const { forms, effects, unknown, gaps } = transformed;
  const isComplete = unknown.length === 0 && !forms.some(isError);
  const inFile = optionsInFile(forms);
  const { enabled, options } = settleRules(job, inFile);
  const built = buildModel({
    forms,
    features: module.features,
    options,
    release,
    environment,
    effects,
    isComplete,
    transforms: transformed.uses,
    unknownTransforms: unknown,
    gaps,
  });
  timings?.set('(model)', (timings.get('(model)') ?? 0) + performance.now() - started);

  const suppressions = exact ? undefined : new Suppressions();
  const linesOnly = !job.linterOnly && wantsLinesOnly([...inFile, ...given]);
  const { source } = module;
  const editable = new EditableText(module);
  const findings = new Findings({
    source,
    release,
    effects,
    suppressions,
    fixes: new FixSettler({ ...job, isWhole: unknown.length === 0 }),
    withoutFixes: job.withoutFixes,
    isEditable: (target) => editable.includes(target),
    linesOnly,
  });
  const rules = effects ? enabled.filter(({ name }) => !effects.silencedRules.has(name)) : enabled;
  const traversal = new Traversal<Node>(built);
  const isTest = job.environment?.isTest ?? false;
  const check = {
    source,
    release,
    oldestRelease: oldestReleaseOf(job),
    isTest,
    releaseIsAssumed: environment?.releaseIsAssumed ?? false,
    findings,
    module,
    built,
    traversal,
  };
  runRules(
    rules.filter(({ reads }) => reads === 'expanded'),
    (active) => new Context(check, active),
    (listeners) => traversal.run(built.model.forms, listeners),
  );

  const views = new FileViews(source, release);
  runInSkippedBranches(rules, module, views, check);
  const whole = unknown.length === 0 ? module : undefined;
  const asWritten = rules.some(({ reads }) => reads !== 'expanded')
    ? findingsAsWritten(views, { ...job, kind: 'module', suppressions, whole })
    : undefined;
  if (asWritten) runViews(rules, views, { ...check, findings: asWritten });

  const facts = gatherFacts(rules, source.path);
  if (suppressions !== undefined) reviewSuppressions(suppressions, job, rules, effects);
  const found = findings.sorted().map((finding) => withReservation(finding, unknown));
  const diagnostics = [...found, ...(asWritten?.sorted() ?? [])].sort(inOrderFor(source.path));
  const failures = failuresOf(rules);
  const summary = exact ? undefined : summaryOf(module, transformed, given);
  return {
    diagnostics,
    failures,
    notices: noticesOf(rules),
    facts,
    summary,
    obstacles: obstaclesAmong(gaps),
  };
}

function obstaclesAmong(gaps: readonly Gap[]): Obstacle[] | undefined {
  const byCause = new Map(gaps.map(({ cause, remedy }) => [cause, { cause, remedy }]));
  return gaps.length > 0 ? [...byCause.values()] : undefined;
}

function isError(form: Form): boolean {
  return form.type === 'problem' && form.severity === 'error';
}

/** Which rules are on, and the compiler options with the configuration's choice of warnings worked in. */
function settleRules(
  job: LintJob,
  inFile: readonly Term[],
): { enabled: ActiveRule[]; options: CompilerOptions } {
  const { release, only, compilerOptions: given = [] } = job;
  const { source, complete } = job.module;
  const all = orderOptions(given, inFile, release);
  const warnings = warningSwitches(all);
  const { on, switches } = selectionOf(job.rules, release, given, inFile);
  for (const [option, isOn] of switches) warnings.set(option, isOn);
  const enabled: ActiveRule[] = [];
  for (const { configured, level } of on) {
    if (only?.has(configured.name) === false || (!complete && configured.rule.compiler === undefined))
      continue;
    if (readsFile(configured, source.path, 'module'))
      enabled.push(new ActiveRule(configured, level, job, source));
  }
  return { enabled, options: compilerOptions(all, warnings) };
}

/** Of several `error_location` options the first counts, and the module's own come first. */
function wantsLinesOnly(options: readonly Term[]): boolean {
  return isAtom(firstValue(options, 'error_location'), 'line');
}
