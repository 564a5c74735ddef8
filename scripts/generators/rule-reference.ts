import { builtInRules, ruleReference } from '@erlint/config';
import { BUILT_IN_PACKS } from '@erlint/runner';
import type { Generator } from './generator.js';

const INTRODUCTION = `<!-- Generated from the rules' own documentation by npm run generate. -->

# Rules

These are the built-in rules. \`erlint rules\` lists them with those of your plugins, and \`erlint explain RULE\` shows
one page. [Configuration](configuration.md) says how to set a rule's level and options.

`;

export default {
  generate: () => ({ 'docs/rules.md': INTRODUCTION + ruleReference(builtInRules(BUILT_IN_PACKS), 2) }),
} satisfies Generator;
