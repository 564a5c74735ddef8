import { ParseError, tokenize, type Span, type WrittenText } from '@erlint/syntax';
import type { ModuleContext } from '../module-context.js';

const namesByModule = new WeakMap<WrittenText, ReadonlySet<string>>();

/**
 * Whether a skipped conditional branch or a macro's body mentions a variable or an atom.
 * The model knows nothing of such a use, so a fix must leave the name alone.
 */
export function isUsedOutOfSight(name: string, { written }: ModuleContext): boolean {
  let names = namesByModule.get(written);
  if (!names) {
    const inMacros = written.macroDefinitions.flatMap(({ body, parameters }) =>
      wordsOf(body).filter((word) => !parameters?.includes(word)),
    );
    const inSkipped = written.skipped.flatMap((branch) => withoutMacroParameters(wordsOf(branch)));
    namesByModule.set(written, (names = new Set([...inMacros, ...inSkipped])));
  }
  return names.has(name);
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
