import { encodeFacts } from '../cross-module/facts.js';
import type { FileContext, RuleContext } from '../rule/context.js';
import type { ActiveRule } from './active-rule.js';
import type { RuleFailure } from './job.js';
import { slipsIn } from './slips.js';

/** Creates the rules of one view, and has `walk` call their visitors. With no rule, the view is never asked for. */
export function runRules(
  rules: readonly ActiveRule[],
  contextFor: (rule: ActiveRule) => FileContext,
  walk: (rules: readonly ActiveRule[]) => void,
): void {
  if (rules.length === 0) return;
  for (const active of rules) {
    // `Rule` has forgotten which view its `create` takes, and the caller has chosen the context by `reads`.
    active.visitors = active.run(active.rule.create, contextFor(active) as RuleContext) ?? {};
    if (!active.reproducesCompiler) active.slips = slipsIn(active.visitors, active.reads);
  }
  for (const active of rules) active.run(active.visitors.module, undefined);
  walk(rules);
  for (const active of rules) active.run(active.visitors['module:exit'], undefined);
}

export function gatherFacts(rules: readonly ActiveRule[], path: string): Record<string, string> {
  const facts: Record<string, string> = {};
  for (const active of rules) {
    if (active.rule.conclude === undefined) continue;
    facts[active.name] = active.run(() => encodeFacts(active.visitors.gather?.(), path), undefined) ?? '';
  }
  return facts;
}

export function noticesOf(rules: readonly ActiveRule[]): string[] | undefined {
  const notices = rules.flatMap(({ name, slips }) => slips.map((slip) => `the rule ${name} ${slip}`));
  return notices.length > 0 ? notices : undefined;
}

export function failuresOf(rules: readonly ActiveRule[]): RuleFailure[] {
  return rules.flatMap(({ failure }) => failure ?? []);
}
