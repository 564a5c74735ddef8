import type { Model, RuleContext } from '@erlint/core';

/** What a helper needs of a rule's context, whatever the rule's options and messages. */
export type ModuleContext = Omit<RuleContext, 'options' | 'report'>;

/** For what several rules ask about one module: the first to ask has it worked out, and the others get that answer. */
export function oncePerModule<Answer>(
  workOut: (context: ModuleContext) => Answer,
): (context: ModuleContext) => Answer {
  const known = new WeakMap<Model, { readonly answer: Answer }>();
  return (context) => {
    const entry = known.get(context.model) ?? { answer: workOut(context) };
    known.set(context.model, entry);
    return entry.answer;
  };
}
