import { isAtom, type Form, type Problem, type Term } from '@erlint/syntax';
import { encodeFacts } from '../cross-module/facts.js';
import { summaryOf } from '../cross-module/summary.js';
import { FixSettler } from '../fixes/settle-fix.js';
import { adviceIn, foldFollowOns } from '../follow-ons/fold.js';
import { buildModel } from '../model/build-model.js';
import { compilerOptions, optionsInFile, orderOptions, warningSwitches } from '../model/compiler-options.js';
import type { CompilerOptions } from '../model/model.js';
import { applyTransforms, type TransformedModule } from '../transforms/apply-transforms.js';
import { firstValue } from '../transforms/options.js';
import { holdBackDoubtful } from '../transforms/unknown.js';
import { ActiveRule } from './active-rule.js';
import { Context, type ModuleCheck } from './context.js';
import { Findings } from './findings.js';
import type { LintJob, LintResult } from './job.js';
import { levelsFor } from './levels.js';
import { oldestReleaseOf } from './oldest-release.js';
import { reviewSuppressions } from './review-suppressions.js';
import { Suppressions } from './suppressions.js';
import { Traversal } from './traversal.js';

/** Checks one parsed module: transforms, then the model, then one traversal for all rules. */
export function lintModule(job: LintJob): LintResult {
  const { module, release, environment, timings, exact = false, compilerOptions: given = [] } = job;
  const started = timings === undefined ? 0 : performance.now();
  const transformed = formsToCheck(job);
  const { forms, effects, unknown } = transformed;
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
    unknownTransforms: unknown,
  });
  timings?.set('(model)', (timings.get('(model)') ?? 0) + performance.now() - started);

  const suppressions = exact ? undefined : new Suppressions();
  const linesOnly = !job.linterOnly && wantsLinesOnly([...inFile, ...given]);
  const fixes = new FixSettler({ ...job, isWhole: unknown.length === 0 });
  const findings = new Findings({ module, release, effects, suppressions, fixes, linesOnly });
  const rules = effects ? enabled.filter(({ name }) => !effects.silencedRules.has(name)) : enabled;
  runRules(rules, {
    module,
    release,
    oldestRelease: oldestReleaseOf(job),
    built,
    findings,
    traversal: new Traversal(built),
  });
  const facts = gatherFacts(rules);
  if (suppressions !== undefined) reviewSuppressions(suppressions, job, rules, effects);
  const failures = rules.map(({ failure }) => failure).filter((failure) => failure !== undefined);
  const summary = exact ? undefined : summaryOf(module, transformed, given);
  return { diagnostics: findings.sorted(), failures, facts, summary, advice: adviceIn(forms, environment) };
}

function formsToCheck(job: LintJob): TransformedModule {
  const { module, release, compilerOptions: given = [] } = job;
  if (!module.complete) return { forms: module.forms.filter(isProblem), unknown: [], effects: undefined };
  if (job.linterOnly) return { forms: module.forms, unknown: [], effects: undefined };
  const transformed = applyTransforms(module.forms, given, release, job.transforms);
  if (job.exact) return transformed;
  holdBackDoubtful(transformed);
  return foldFollowOns(module, transformed, job.environment);
}

function isProblem(form: Form): form is Problem {
  return form.type === 'problem';
}

function isError(form: Form): boolean {
  return isProblem(form) && form.severity === 'error';
}

/** Which rules are on, and the compiler options with the configuration's choice of warnings worked in. */
function settleRules(
  job: LintJob,
  inFile: readonly Term[],
): { enabled: ActiveRule[]; options: CompilerOptions } {
  const { release, compilerOptions: given = [] } = job;
  const all = orderOptions(given, inFile, release);
  const warnings = warningSwitches(all);
  const levelOf = levelsFor(release, given, inFile);
  const enabled: ActiveRule[] = [];
  for (const configured of job.rules) {
    const { level } = levelOf(configured);
    const option = configured.rule.compiler?.option;
    if (option !== undefined) warnings.set(option, level !== 'off');
    if (level === 'off' || (!job.module.complete && configured.rule.compiler === undefined)) continue;
    enabled.push(new ActiveRule(configured, level === 'warn' ? 'warning' : 'error', job));
  }
  return { enabled, options: compilerOptions(all, warnings) };
}

/** Of several `error_location` options the first counts, and the module's own come first. */
function wantsLinesOnly(options: readonly Term[]): boolean {
  return isAtom(firstValue(options, 'error_location'), 'line');
}

function runRules(rules: readonly ActiveRule[], check: ModuleCheck): void {
  for (const active of rules) {
    active.visitors = active.run(active.rule.create, new Context(check, active)) ?? {};
    check.traversal.listen(active);
  }
  for (const active of rules) active.run(active.visitors.module, undefined);
  check.traversal.run(check.built.model.forms);
  for (const active of rules) active.run(active.visitors['module:exit'], undefined);
}

function gatherFacts(rules: readonly ActiveRule[]): Record<string, string> {
  const facts: Record<string, string> = {};
  for (const active of rules) {
    if (active.rule.conclude === undefined) continue;
    facts[active.name] = active.run(() => encodeFacts(active.visitors.gather?.()), undefined) ?? '';
  }
  return facts;
}
