import { assuming, inOrderFor, NOT_CHECKED } from '@erlint/core';
import type { Finding } from '../findings.js';
import { siteOf, skippedIn, type Pass, type ReleaseBuild, type Subject } from './subject.js';

/** Macros that say which build it is, or that OTP's headers ask about. Nothing else defines them on the quiet. */
const WELL_KNOWN =
  /^(?:(?:NO)?(?:TEST|ASSERT|DEBUG)|EUNIT\w*|OTP_RELEASE|MODULE|FILE|MACHINE|BEAM|FEATURE_\w+)$/;

/** What is wrong within one function or form, whichever branches a build takes around it. */
const LOCAL_RULES = new Set(['unbound-var', 'unsafe-var', 'syntax-error', NOT_CHECKED]);

/** Beyond these, macros are tried only all at once. */
const MAX_TRIED_ALONE = 4;

/**
 * An option or a header that erlint does not know of may define a macro that a conditional asks about. Takes back
 * the compiler's findings that would be gone then, and looks for unbound variables in the code that would appear.
 */
export function withBranchesInDoubt(pass: Pass, subject: Subject): Pass {
  const { build, module, outcome } = pass;
  const { unknownOptions } = build.environment;
  const lacksHeader = outcome.obstacles && module.written.includes.some(({ header }) => header === undefined);
  const obstacle = lacksHeader ? outcome.obstacles[0] : unknownOptions;
  const open = obstacle ? openQuestionsOf(pass) : [];
  if (open.length === 0) return pass;
  const suspects = outcome.diagnostics.filter(mayDependOnBranch);
  const mayMissCode = unknownOptions !== undefined && open.some((name) => module.source.text.includes(name));
  if (suspects.length === 0 && !mayMissCode) return pass;

  const triesAlone = suspects.length > 0 && open.length > 1;
  const only = new Set(['unbound-var', ...suspects.map(({ rule }) => rule)]);
  const others = [open, ...(triesAlone ? open.slice(0, MAX_TRIED_ALONE).map((name) => [name]) : [])]
    .map((names) => subject.check(defining(names, build), subject.rules, { only }))
    .filter((other) => other.module.complete);
  const sites = others.map((other) => new Set(other.outcome.diagnostics.map(siteOf)));
  const holds = (finding: Finding): boolean =>
    !mayDependOnBranch(finding) || sites.every((there) => there.has(siteOf(finding)));

  const marked = suspects.every(holds) ? pass : subject.check(build, subject.rules, { obstacle });
  const unseen = mayMissCode && others[0] ? unboundBeyond(pass, others[0]) : [];
  const diagnostics = [...marked.outcome.diagnostics.filter(holds), ...unseen].sort(
    inOrderFor(module.source.path),
  );
  return { ...marked, outcome: { ...marked.outcome, diagnostics } };
}

function defining(names: readonly string[], build: ReleaseBuild): ReleaseBuild {
  const macros = [...(build.parseOptions.macros ?? []), ...names.map((name) => [name, undefined] as const)];
  return { ...build, parseOptions: { ...build.parseOptions, macros } };
}

/** Those in the branches that only the other pass took. */
function unboundBeyond({ module }: Pass, other: Pass): Finding[] {
  const isSkipped = skippedIn(module);
  return other.outcome.diagnostics
    .filter((finding) => finding.rule === 'unbound-var' && isSkipped(finding))
    .map((finding) => assuming(finding, 'the build takes this branch'));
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
