import { ruleAnchor } from '@erlint/config';
import { BUILT_IN_PACKS } from '@erlint/runner';

/** A link to a built-in rule, for a page in `docs`. */
export function ruleLink(rule: string): string {
  const pack = BUILT_IN_PACKS.unprefixed.find(({ rules }) => rule in rules)?.name ?? rule.replace(/\/.*/, '');
  return `[${rule}](rules/${pack}.md#${ruleAnchor(rule)})`;
}
