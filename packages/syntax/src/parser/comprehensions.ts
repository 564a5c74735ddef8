import { Kind } from '../scanner/kinds.js';
import type { Expression, Generator, MapField, Qualifier, Zip } from '../tree/expressions.js';
import { parseExpression } from './expressions.js';
import { finishMapField } from './maps.js';
import type { Parser } from './parser.js';

/** From `||` to the closing bracket. */
export function parseQualifiers(parser: Parser, close: Kind): Qualifier[] {
  parser.expect(Kind.DoubleBar);
  const qualifiers = parser.separated(Kind.Comma, parseQualifier);
  parser.expect(close, Kind.Comma);
  return qualifiers;
}

export function parseQualifier(parser: Parser): Qualifier {
  const first = parser.index;
  const members = parser.separated(Kind.Zip, parseGeneratorOrFilter);
  return members.length === 1 ? members[0] : zip(parser, first, members);
}

function zip(parser: Parser, first: number, members: [Generator | Expression, ...Zip['members']]): Zip {
  const { source, start, end } = parser.locate(first);
  // The compiler places a zip at the comma after it, if there is one.
  const { at, macro } = parser.is(Kind.Comma) ? parser.tokens.place(parser.index) : members[0];
  return { type: 'zip', source, start, end, at, macro, members };
}

function parseGeneratorOrFilter(parser: Parser): Generator | Expression {
  const first = parser.index;
  const left = parseExpression(parser);
  if (isListArrow(parser.kind)) return finishGenerator(parser, first, 'list', left);
  if (parser.is(Kind.Update) && parser.syntax.mapComprehensions) {
    const field = finishMapField(parser, first, left);
    return isListArrow(parser.kind)
      ? finishGenerator(parser, first, 'map', field)
      : parser.unexpected("'<-'");
  }
  const isBinaryArrow = parser.is(Kind.BinaryArrow) || parser.is(Kind.StrictBinaryArrow);
  const isBareBinary = left.type === 'binary' && parser.tokens.kind(first) === Kind.OpenBinary;
  return isBinaryArrow && (isBareBinary || parser.standIns?.has(first))
    ? finishGenerator(parser, first, 'binary', left)
    : left;
}

function finishGenerator(
  parser: Parser,
  first: number,
  kind: Generator['kind'],
  pattern: Expression | MapField,
): Generator {
  const strict = parser.is(Kind.StrictListArrow) || parser.is(Kind.StrictBinaryArrow);
  const arrow = parser.next();
  const input = parseExpression(parser);
  const { source, start, end, at, macro } = parser.locate(first, arrow);
  return { type: 'generator', source, start, end, at, macro, kind, strict, pattern, input };
}

function isListArrow(kind: Kind): boolean {
  return kind === Kind.ListArrow || kind === Kind.StrictListArrow;
}
