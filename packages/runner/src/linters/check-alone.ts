import { defineRule, kindOfFile, NOT_CHECKED, type ConfiguredRule, type LintJob } from '@erlint/core';
import type { Compilation } from '@erlint/project';
import { parseModule, type FileContent } from '@erlint/syntax';
import { checkFile } from './check-file.js';
import { checkModule } from './check-module.js';
import type { FileResult } from './linter.js';
import type { LinterSetup } from './setup.js';

/** Stands in for `not-checked`, which needs the preprocessor. A raw form that no macro can explain is a syntax error. */
const unreadForms = defineRule({
  docs: { summary: 'A form that cannot be read without the preprocessor.' },
  reads: 'written',
  level: 'warn',
  messages: { unread: () => 'this form cannot be read without expanding it, so only its layout is checked' },
  create: ({ written, ancestors, report }) => ({
    raw(form) {
      if (ancestors.length === 0 && (form.macros || written.branchesAround(form).length > 0))
        report(form, 'unread');
    },
  }),
});

export function isAskedFor({ level = 'off' }: ConfiguredRule): boolean {
  return level !== 'off';
}

/** Runs only the rules that are asked for, and the preprocessor only for one that needs it. */
export function checkAlone(
  path: string,
  content: FileContent,
  { parseOptions, ...job }: Omit<LintJob, 'module'> & Pick<Compilation, 'parseOptions'>,
  setup: LinterSetup,
): FileResult {
  const asked = job.rules.filter(isAskedFor);
  const expanded = asked.filter(({ rule }) => (rule.reads ?? 'expanded') === 'expanded');
  const named = kindOfFile(path, asked);
  const kind = named === 'module' && !path.endsWith('.erl') ? 'text' : named;
  const rules = [
    ...asked.filter((each) => !expanded.includes(each)),
    ...job.rules.filter(({ name }) => name === 'syntax-error'),
    { name: NOT_CHECKED, rule: unreadForms },
  ];
  const result = { path, ...checkFile(path, content, { ...job, kind, rules }, setup) };
  if (kind !== 'module' || expanded.length === 0 || result.refusal !== undefined) return result;

  const module = parseModule({ ...parseOptions, path, content });
  const { diagnostics, failures } = checkModule({ ...job, module, rules: expanded }, setup);
  return {
    ...result,
    diagnostics: [...result.diagnostics, ...diagnostics].sort(
      (left, right) => (left.line ?? 0) - (right.line ?? 0),
    ),
    failures: [...result.failures, ...failures],
  };
}
