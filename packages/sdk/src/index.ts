export { definePack, defineRule } from '@erlint/core';
export type { Model, Pack, Role, Rule, RuleContext, Visitors } from '@erlint/core';
export type { HoleCondition, PatternConditions } from './patterns/conditions.js';
export { definePattern, type Pattern, type PatternMatch } from './patterns/pattern.js';
export { PatternError } from './patterns/pattern-error.js';
export { patternRule, type PatternEntry } from './patterns/pattern-rule.js';
export { matchesWildcard } from './wildcard.js';
