import { Kind } from '../scanner/kinds.js';
import type {
  Binary,
  BinaryComprehension,
  Expression,
  Segment,
  SegmentSpecifier,
} from '../tree/expressions.js';
import { parseQualifiers } from './comprehensions.js';
import { unaryOperation } from './expressions.js';
import { prefixOperator } from './operators.js';
import { NONE, type Parser } from './parser.js';
import { parsePrimary } from './primaries.js';

export function parseBinary(parser: Parser, allowsComprehension: boolean): Binary | BinaryComprehension {
  const first = parser.next();
  const segments: Segment[] = [];
  if (!parser.is(Kind.CloseBinary)) {
    const canBeTemplate = allowsComprehension && prefixOperator(parser.kind) === undefined;
    const value = parseSegmentValue(parser);
    if (canBeTemplate && parser.is(Kind.DoubleBar)) return parseBinaryComprehension(parser, first, value);
    segments.push(finishSegment(parser, first + 1, value));
    while (parser.eat(Kind.Comma)) segments.push(parseSegment(parser));
  }
  parser.expect(Kind.CloseBinary, Kind.Comma);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'binary', source, start, end, at, macro, segments };
}

export function parseSegment(parser: Parser): Segment {
  return finishSegment(parser, parser.index, parseSegmentValue(parser));
}

function parseBinaryComprehension(parser: Parser, first: number, template: Expression): BinaryComprehension {
  const qualifiers = parseQualifiers(parser, Kind.CloseBinary);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'binaryComprehension', source, start, end, at, macro, template, qualifiers };
}

function parseSegmentValue(parser: Parser): Expression {
  const operator = prefixOperator(parser.kind);
  if (operator === undefined) return parseNestedPrimary(parser);
  return unaryOperation(parser, parser.next(), operator, parseNestedPrimary(parser));
}

function finishSegment(parser: Parser, first: number, value: Expression): Segment {
  const size = parser.eat(Kind.Colon) ? parseNestedPrimary(parser) : undefined;
  const specifiers = parser.eat(Kind.Slash) ? parser.separated(Kind.Minus, parseSpecifier) : NONE;
  const { source, start, end, at, macro } = parser.locateByPart(first, value);
  return { type: 'segment', source, start, end, at, macro, value, size, specifiers };
}

function parseSpecifier(parser: Parser): SegmentSpecifier {
  const name = parser.tokens.text(parser.expect(Kind.Atom));
  const value = parser.eat(Kind.Colon) ? parser.tokens.number(parser.expect(Kind.Integer)) : undefined;
  return { name, value };
}

function parseNestedPrimary(parser: Parser): Expression {
  parser.descend();
  const primary = parsePrimary(parser);
  parser.ascend();
  return primary;
}
