import type { RuleContext } from '@erlint/core';

/** What a helper needs of a rule's context, whatever the rule's options and messages. */
export type ModuleContext = Omit<RuleContext, 'options' | 'report'>;
