import type { Model, ModuleContext } from '@erlint/sdk';

/** For what several rules ask about one module. Modules are checked one after another. */
export function oncePerModule<Answer>(
  workOut: (context: ModuleContext) => Answer,
): (context: ModuleContext) => Answer {
  let last: { model: Model; answer: Answer } | undefined;
  return (context) => {
    if (last?.model !== context.model) last = { model: context.model, answer: workOut(context) };
    return last.answer;
  };
}
