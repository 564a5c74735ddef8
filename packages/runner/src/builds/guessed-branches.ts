import type { Finding } from '../findings.js';
import { rulesBehind, siteOf, type Pass, type Subject } from './subject.js';

/** Macros that say which build it is, or that OTP's headers ask about. Nothing else defines them on the quiet. */
const WELL_KNOWN =
  /^(?:(?:NO)?(?:TEST|ASSERT|DEBUG)|EUNIT\w*|OTP_RELEASE|MODULE|FILE|MACHINE|BEAM|FEATURE_\w+)$/;

/** What is wrong within one function or form, whichever branches a build takes around it. */
const LOCAL_RULES = new Set(['unbound-var', 'unsafe-var', 'syntax-error', 'not-checked']);

/** Beyond these, macros are tried only all at once. */
const MAX_TRIED_ALONE = 4;

/**
 * An option or a header that erlint does not know of may define a macro that a conditional asks about.
 * Takes back the compiler's findings that would be gone then.
 */
export function withBranchesInDoubt(pass: Pass, subject: Subject): Pass {
  const { build, module, outcome } = pass;
  const lacksHeader = outcome.obstacles && module.written.includes.some(({ header }) => header === undefined);
  const obstacle = lacksHeader ? outcome.obstacles[0] : build.environment.unknownOptions;
  const suspects = obstacle ? outcome.diagnostics.filter(mayDependOnBranch) : [];
  const open = suspects.length > 0 ? openQuestionsOf(pass) : [];
  if (open.length === 0) return pass;

  const standing = new Set(suspects.map(siteOf));
  const given = [...(build.parseOptions.macros ?? [])];
  const alone = open.length > 1 ? open.slice(0, MAX_TRIED_ALONE).map((name) => [name]) : [];
  for (const names of [open, ...alone]) {
    const macros = [...given, ...names.map((name) => [name, undefined] as const)];
    const other = subject.check(
      { ...build, parseOptions: { ...build.parseOptions, macros } },
      rulesBehind([], subject),
    );
    const there = new Set(other.outcome.diagnostics.map(siteOf));
    for (const site of other.module.complete ? standing : []) if (!there.has(site)) standing.delete(site);
  }
  const holds = (finding: Finding): boolean => !mayDependOnBranch(finding) || standing.has(siteOf(finding));
  if (suspects.every(holds)) return pass;
  const marked = subject.check(build, subject.rules, obstacle);
  return { ...marked, outcome: { ...marked.outcome, diagnostics: marked.outcome.diagnostics.filter(holds) } };
}

function mayDependOnBranch({ rule, errorInfo }: Finding): boolean {
  return errorInfo !== undefined && !LOCAL_RULES.has(rule);
}

/** The macros that are asked about and that nothing in sight defines. */
function openQuestionsOf({ build, module }: Pass): string[] {
  const tested = [...(module.testedMacros?.() ?? [])].filter((name) => !WELL_KNOWN.test(name));
  if (tested.length === 0) return [];
  const defined = new Set([
    ...Array.from(build.parseOptions.macros ?? [], ([name]) => name),
    ...module.written.macroDefinitions.map(({ name }) => name),
  ]);
  return tested.filter((name) => !defined.has(name));
}
