export { definePack, defineRule } from '@erlint/core';
export type { Model, Pack, Role, Rule, RuleContext, Visitors } from '@erlint/core';
