import {
  isGuardTest as isGuardTestNode,
  lintModule,
  messageForDescriptor,
  valueOfOption,
  type Diagnostic,
} from '@erlint/core';
import erlLint, { COMPILER_RULES } from '@erlint/erl-lint';
import { loadRelease } from '@erlint/otp';
import type { Compilation } from '@erlint/project';
import { describeProblem, flattenTerm, formatTerm, string, type Form, type Term } from '@erlint/syntax';
import { expressionFromAbstract, moduleFromAbstract, type Location } from '@erlint/syntax/abstract';
import { compilationFor, releaseNumber, type Settings } from './settings.js';
import { parseTerm, toTerm, toTerms, withPlainErrors, type TermOrText } from './terms.js';

export interface ErrorInfo {
  readonly location: Location | 'none';
  /** `erl_lint`, or the module of an `{error, …}` or `{warning, …}` form. */
  readonly module: string;
  readonly descriptor: Term;
}

export interface FileErrors {
  readonly file: string;
  readonly infos: readonly ErrorInfo[];
}

export type ModuleResult =
  | { readonly ok: true; readonly warnings: readonly FileErrors[] }
  | { readonly ok: false; readonly errors: readonly FileErrors[]; readonly warnings: readonly FileErrors[] };

/** Checks the forms of a module, as `erl_lint:module`. Like it, this applies no parse transform. */
export function module(
  forms: readonly TermOrText[] | string,
  fileName: string = 'nofile',
  options: readonly TermOrText[] = [],
  settings: Settings = {},
): ModuleResult {
  const compilation = compilationFor(fileName, toTerms(options), settings);
  const reading = { path: fileName, features: featuresOf(compilation), keepGenerated: true };
  const parsed = withPlainErrors(() => moduleFromAbstract(toTerms(forms), reading));
  const job = { ...compilation, module: parsed, rules: COMPILER_RULES, exact: true, linterOnly: true };
  const { diagnostics, failures } = lintModule(job);
  const [failure] = failures;
  if (failure) throw new Error(`the rule ${failure.rule} failed: ${failure.message}`);

  const grouped = (severity: Diagnostic['severity']): FileErrors[] =>
    groupByFile(
      diagnostics.filter((each) => each.severity === severity),
      parsed.forms,
    );
  const [errors, warnings] = [grouped('error'), grouped('warning')];
  return errors.length === 0 ? { ok: true, warnings } : { ok: false, errors, warnings };
}

/** A sentence for a descriptor, as `format_error`, though in erlint's words. */
export function formatError(descriptor: TermOrText, moduleName: string = 'erl_lint'): string {
  const term = toTerm(descriptor);
  const message =
    moduleName === 'erl_lint' ? messageForDescriptor(Object.values(erlLint.rules), term) : undefined;
  return message ?? describeProblem(moduleName, term) ?? formatTerm(term, 'unicode');
}

/** Whether an expression in the abstract format may be a test of a guard, as `erl_lint:is_guard_test`. */
export function isGuardTest(expression: TermOrText, settings: Settings = {}): boolean {
  const node = withPlainErrors(() => expressionFromAbstract(toTerm(expression)));
  const release = loadRelease(releaseNumber(settings));
  return isGuardTestNode(node, { release, isOverridden: () => false, records: new Map() });
}

/** Forms are past the scanner, so a feature that only adds keywords is as good as on. */
function featuresOf({ release, compilerOptions, parseOptions }: Compilation): Set<string> {
  const listed = compilerOptions
    .flatMap((option) => valueOfOption(option, 'features') ?? [])
    .flatMap(flattenTerm);
  const isOn = (name: string): boolean =>
    parseOptions.features?.findLast((setting) => [name, 'all'].includes(setting.name))?.enabled ??
    listed.some((term) => term.type === 'atom' && term.value === name);
  return new Set(
    release.features.flatMap(({ name, keywords }) => (keywords.length > 0 || isOn(name) ? name : [])),
  );
}

/** Files come in the order of their first finding among the forms. */
function groupByFile(diagnostics: readonly Diagnostic[], forms: readonly Form[]): FileErrors[] {
  const byFile = new Map<string, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    const group = byFile.get(diagnostic.file);
    if (group) group.push(diagnostic);
    else byFile.set(diagnostic.file, [diagnostic]);
  }
  return [...byFile]
    .map(([file, group]) => ({ file, group, order: formIndexOf(file, group[0]?.line ?? 0, forms) }))
    .sort((left, right) => left.order - right.order)
    .map(({ file, group }) => ({ file, infos: group.map(toErrorInfo) }));
}

function formIndexOf(file: string, line: number, forms: readonly Form[]): number {
  const index = forms.findLastIndex(
    ({ type, source, at }) =>
      type !== 'fileAttribute' && source.path === file && source.position(at).line <= line,
  );
  return index < 0 ? forms.length : index;
}

function toErrorInfo({ line, column, errorInfo, message }: Diagnostic): ErrorInfo {
  return {
    location: line === null ? 'none' : column === null ? line : [line, column],
    module: errorInfo?.module ?? 'erlint',
    descriptor: errorInfo ? parseTerm(errorInfo.descriptor) : string(message),
  };
}
