import type { ModuleContext, Node } from '@erlint/sdk';

/** Whether the compiler may be given other code for this function than we see. */
export function isInDoubt(form: Node, { model, written }: ModuleContext): boolean {
  // A transform that we do not know may give the code any meaning.
  if (model.unknownTransforms.length > 0) return true;
  if (model.gaps.length === 0) return false;
  // A header or an option that we lack may choose another definition of a macro.
  return written.macroUses.some(({ source, start, definition }) => {
    const isInside = source === form.source && start >= form.start && start < form.end;
    return (
      isInside && definition !== undefined && isConditional(definition.source.text.slice(0, definition.start))
    );
  });
}

function isConditional(textAbove: string): boolean {
  const count = (directive: RegExp): number => textAbove.match(directive)?.length ?? 0;
  return count(/^[ \t]*-[ \t]*if(n?def)?\s*\(/gm) > count(/^[ \t]*-[ \t]*endif\b/gm);
}
