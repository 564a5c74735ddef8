import { parseExpressions, parseModule, type Term } from '@erlint/syntax';
import { expressionToAbstract, formToAbstract, mapAnnotations } from '@erlint/syntax/abstract';
import { fromTerm, toTerm as annoToTerm, type Anno } from './anno.js';
import { compilationFor, releaseNumber, type Settings } from './settings.js';
import { toTerm, toTerms, withPlainErrors, type TermOrText } from './terms.js';

/**
 * The forms of Erlang source, as `epp:parse_file` gives them with columns.
 * What cannot be read is an `{error, …}` form. `options` are the compiler's, such as `{d, 'TEST'}`.
 */
export function parseForms(
  source: string,
  fileName: string = 'nofile',
  options: readonly TermOrText[] = [],
  settings: Settings = {},
): Term[] {
  const { parseOptions, release } = compilationFor(fileName, toTerms(options), settings);
  const { forms } = parseModule({ ...parseOptions, path: fileName, content: source });
  return forms.map((form) => formToAbstract(form, release));
}

/** One expression of Erlang source, in the abstract format. The full stop is optional. */
export function parseExpression(source: string, settings: Settings = {}): Term {
  const release = releaseNumber(settings);
  const [expression, extra] = withPlainErrors(() => parseExpressions(source, { release }));
  if (!expression || extra) throw new SyntaxError('expected one expression, found several');
  return expressionToAbstract(expression);
}

/** A form or a part of one with each annotation changed, as `erl_parse:map_anno`. */
export function mapAnno(change: (anno: Anno) => Anno, abstract: TermOrText): Term {
  return mapAnnotations(toTerm(abstract), (annotation) => annoToTerm(change(fromTerm(annotation))));
}
