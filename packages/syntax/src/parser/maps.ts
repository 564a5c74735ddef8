import { Kind } from '../scanner/kinds.js';
import type {
  Expression,
  MapComprehension,
  MapExpression,
  MapField,
  MapUpdate,
} from '../tree/expressions.js';
import { parseQualifiers } from './comprehensions.js';
import { parseExpression } from './expressions.js';
import { AFTER_FIELD, NONE, type Parser } from './parser.js';

/** Where only a primary may stand, as in a segment, the grammar takes a comprehension but no plain map. */
export function parseMap(parser: Parser, needsComprehension: boolean): MapExpression | MapComprehension {
  const first = parser.next();
  parser.expect(Kind.OpenBrace);
  if (needsComprehension) return finishComprehension(parser, first, parseTemplates(parser));
  const fields = parser.is(Kind.CloseBrace) ? NONE : parser.separated(Kind.Comma, parseMapField);
  if (parser.is(Kind.DoubleBar) && canBeTemplates(parser, fields))
    return finishComprehension(parser, first, fields);
  parser.expect(Kind.CloseBrace, Kind.Comma);
  return map(parser, first, fields);
}

export function parseMapPattern(parser: Parser): MapExpression {
  return map(parser, parser.next(), parseMapFields(parser));
}

/** Any number of `#{…}` after a base. */
export function parseMapUpdates(parser: Parser, first: number, initial: Expression): Expression {
  let base = initial;
  while (parser.is(Kind.Hash)) base = parseMapUpdate(parser, first, base);
  return base;
}

export function finishMapField(parser: Parser, first: number, key: Expression): MapField {
  const operator = parser.is(Kind.Update) ? ':=' : '=>';
  const token = parser.is(Kind.Update) ? parser.next() : parser.expect(Kind.Associate, Kind.Update);
  const value = parseExpression(parser);
  const { source, start, end, at, macro } = parser.locate(first, token);
  return { type: 'mapField', source, start, end, at, macro, operator, key, value };
}

function parseMapUpdate(parser: Parser, first: number, base: Expression): MapUpdate {
  const hash = parser.next();
  const fields = parseMapFields(parser);
  const { source, start, end, at, macro } = parser.locate(first, hash);
  return { type: 'mapUpdate', source, start, end, at, macro, base, fields };
}

function parseMapFields(parser: Parser): readonly MapField[] {
  return parser.bracketed(Kind.OpenBrace, Kind.CloseBrace, parseMapField);
}

export function parseMapField(parser: Parser): MapField {
  return parser.standInOr(AFTER_FIELD, parseAssociation);
}

function parseAssociation(parser: Parser): MapField {
  return finishMapField(parser, parser.index, parseExpression(parser));
}

function parseTemplates(parser: Parser): MapField[] {
  if (parser.syntax.multipleTemplates) return parser.separated(Kind.Comma, parseMapField);
  const first = parser.index;
  const key = parseExpression(parser);
  return parser.is(Kind.Associate) ? [finishMapField(parser, first, key)] : parser.unexpected("'=>'");
}

function canBeTemplates({ syntax }: Parser, fields: readonly MapField[]): boolean {
  if (syntax.multipleTemplates) return true;
  return syntax.mapComprehensions && fields.length === 1 && fields[0]?.operator === '=>';
}

function finishComprehension(
  parser: Parser,
  first: number,
  templates: readonly MapField[],
): MapComprehension {
  const qualifiers = parseQualifiers(parser, Kind.CloseBrace);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'mapComprehension', source, start, end, at, macro, templates, qualifiers };
}

function map(parser: Parser, first: number, fields: readonly MapField[]): MapExpression {
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'map', source, start, end, at, macro, fields };
}
