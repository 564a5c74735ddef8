import { Kind } from '../scanner/kinds.js';
import type { Expression, List, ListComprehension, Tuple } from '../tree/expressions.js';
import { parseQualifiers } from './comprehensions.js';
import { parseExpression, parseExpressionList } from './expressions.js';
import { NONE, type Parser } from './parser.js';

export function parseTuple(parser: Parser): Tuple {
  const first = parser.index;
  const elements = parser.bracketed(Kind.OpenBrace, Kind.CloseBrace, parseExpression);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'tuple', source, start, end, at, macro, elements };
}

export function parseList(parser: Parser, allowsComprehension: boolean): List | ListComprehension {
  const first = parser.next();
  const elements = parser.is(Kind.CloseBracket) ? NONE : parseExpressionList(parser);
  if (
    allowsComprehension &&
    parser.is(Kind.DoubleBar) &&
    (elements.length === 1 || parser.syntax.multipleTemplates)
  ) {
    return parseListComprehension(parser, first, elements);
  }
  const tail = parser.eat(Kind.Bar) ? parseExpression(parser) : undefined;
  const closeAt = parser.tokens.at(parser.expect(Kind.CloseBracket, tail ? undefined : Kind.Comma));
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'list', source, start, end, at, macro, elements, tail, closeAt };
}

function parseListComprehension(
  parser: Parser,
  first: number,
  templates: readonly Expression[],
): ListComprehension {
  const qualifiers = parseQualifiers(parser, Kind.CloseBracket);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'listComprehension', source, start, end, at, macro, templates, qualifiers };
}
