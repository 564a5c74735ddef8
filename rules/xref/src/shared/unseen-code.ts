import type { Model, ModuleContext } from '@erlint/sdk';

const NAME = /'((?:\\.|[^'\\\n])*)'|[\p{L}_][\p{L}\p{N}_@]*/gu;
/** A `%` starts a comment, unless it is a character or lies in a string. */
const COMMENT_OR_LITERAL = /%.*|\$\\?.|"(?:\\[^]|[^"\\])*"/g;

/**
 * The code that is not in the tree, yet may use what the tree defines: branches that this build skips,
 * the bodies of macros, and all of a module that has lost a form.
 */
export function unseenCode({ model, source, written, textOf }: ModuleContext): string {
  const texts = [
    ...written.skipped.map(textOf),
    ...written.macroDefinitions.map(({ body }) => textOf(body)),
    model.isComplete ? '' : source.text,
  ];
  return texts.join('\n').replace(COMMENT_OR_LITERAL, ' ');
}

const wordsByModel = new WeakMap<Model, ReadonlySet<string>>();

/** The atoms and variables in that code. */
export function unseenWords(context: ModuleContext): ReadonlySet<string> {
  const words = wordsByModel.get(context.model) ?? wordsIn(unseenCode(context));
  wordsByModel.set(context.model, words);
  return words;
}

/** The atoms and variables in some code. */
export function wordsIn(code: string): Set<string> {
  return new Set(Array.from(code.matchAll(NAME), ([word, quoted]) => quoted ?? word));
}
