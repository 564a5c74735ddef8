import { ParseError, tokenize, type Span } from '@erlint/syntax';
import { oncePerModule, type ModuleContext } from '../module-context.js';

const namesOutOfSight = oncePerModule(({ written }): ReadonlySet<string> => {
  const inMacros = written.macroDefinitions.flatMap(({ body, parameters }) =>
    wordsOf(body).filter((word) => !parameters?.includes(word)),
  );
  const inSkipped = written.skipped.flatMap((branch) => withoutMacroParameters(wordsOf(branch)));
  return new Set([...inMacros, ...inSkipped]);
});

/**
 * Whether a skipped conditional branch or a macro's body mentions a variable or an atom.
 * The model knows nothing of such a use, so a fix must leave the name alone.
 */
export function isUsedOutOfSight(name: string, context: ModuleContext): boolean {
  return namesOutOfSight(context).has(name);
}

/** The tokens of a span, with atoms unquoted. */
export function wordsOf({ source, start, end }: Span): string[] {
  const text = source.text.slice(start, end);
  try {
    return tokenize(text).map((token) => {
      if (token.kind === 'dot') return END_OF_FORM;
      return token.text.startsWith("'") ? token.text.slice(1, -1) : token.text;
    });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    // The compiler passes over a skipped branch that does not scan.
    return text.split(/[^\p{L}\d_@]+/u);
  }
}

const END_OF_FORM = '.\n';

/** A skipped `-define(LOG(X), …)` has an `X` of its own. */
function withoutMacroParameters(words: readonly string[]): string[] {
  let parameters: readonly string[] = [];
  return words.filter((word, index) => {
    if (word === END_OF_FORM) parameters = [];
    if (word === 'define' && words[index - 1] === '-' && words[index + 3] === '(') {
      parameters = words.slice(index + 4, words.indexOf(')', index));
    }
    return !parameters.includes(word);
  });
}
