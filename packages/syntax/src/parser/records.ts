import { isKeyword, isName, Kind } from '../scanner/kinds.js';
import type { Expression, RecordExpression, RecordField, RecordIndex } from '../tree/expressions.js';
import { parseExpression } from './expressions.js';
import { parseAtom, parseAtomOrVariable } from './literals.js';
import { parseMap, parseMapPattern, parseMapUpdates } from './maps.js';
import { AFTER_FIELD, type Parser } from './parser.js';

type RecordName = Pick<RecordExpression, 'module' | 'name'>;

export function startsHash(kind: Kind): boolean {
  return kind === Kind.Hash || kind === Kind.HashUnderscore;
}

/** A map or a record with its updates, or a map comprehension. */
export function parseHashExpression(parser: Parser): Expression {
  const first = parser.index;
  if (!startsMap(parser)) return parseRecordSuffixes(parser, first, parseRecord(parser));
  const map = parseMap(parser, false);
  return map.type === 'map' ? parseMapUpdates(parser, first, map) : map;
}

export function parseHashPattern(parser: Parser): Expression {
  return startsMap(parser) ? parseMapPattern(parser) : parseRecord(parser);
}

/** What follows a primary. Operations on maps and on records do not mix without parentheses. */
export function parseHashSuffixes(parser: Parser, first: number, base: Expression): Expression {
  if (startsMap(parser)) return parseMapUpdates(parser, first, base);
  return parseRecordSuffixes(parser, first, parseRecordSuffix(parser, first, base, true));
}

/** Since native records, a record may be named like a variable or a keyword. */
export function expectRecordName(parser: Parser): number {
  const isLooseName = parser.syntax.nativeRecords && (isName(parser.kind) || isKeyword(parser.kind));
  return isLooseName || parser.is(Kind.Atom) ? parser.next() : parser.unexpected("a record's name");
}

export function startsQualifiedRecordName(parser: Parser): boolean {
  return parser.syntax.nativeRecords && parser.is(Kind.Atom) && parser.peek() === Kind.Colon;
}

function startsMap(parser: Parser): boolean {
  return parser.is(Kind.Hash) && parser.peek() === Kind.OpenBrace;
}

function parseRecord(parser: Parser): RecordExpression | RecordIndex {
  if (parser.is(Kind.Hash) && parser.peek() === Kind.Atom && parser.peek(2) === Kind.Period) {
    return parseRecordIndex(parser);
  }
  const first = parser.index;
  const { module, name } = parseRecordName(parser, true);
  const fields = parseRecordFields(parser);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'record', source, start, end, at, macro, module, name, fields };
}

function parseRecordIndex(parser: Parser): RecordIndex {
  const first = parser.next();
  const name = parser.tokens.text(parser.next());
  parser.next();
  const field = parseAtom(parser);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'recordIndex', source, start, end, at, macro, name, field };
}

function parseRecordSuffixes(parser: Parser, first: number, initial: Expression): Expression {
  let base = initial;
  while (parser.is(Kind.Hash)) base = parseRecordSuffix(parser, first, base, false);
  return base;
}

function parseRecordSuffix(
  parser: Parser,
  first: number,
  base: Expression,
  allowsModule: boolean,
): Expression {
  const hash = parser.index;
  const { module, name } = parseRecordName(parser, allowsModule);
  if (parser.eat(Kind.Period)) {
    const field = parseAtom(parser);
    const { source, start, end, at, macro } = parser.locate(first, hash);
    return { type: 'recordAccess', source, start, end, at, macro, base, module, name, field };
  }
  const fields = parseRecordFields(parser);
  const { source, start, end, at, macro } = parser.locate(first, hash);
  return { type: 'recordUpdate', source, start, end, at, macro, base, module, name, fields };
}

/** `#name`, `#module:name` or `#_` */
function parseRecordName(parser: Parser, allowsModule: boolean): RecordName {
  const { tokens } = parser;
  if (tokens.kind(parser.next()) === Kind.HashUnderscore) return { module: undefined, name: undefined };
  let module: string | undefined;
  if (allowsModule && startsQualifiedRecordName(parser)) {
    module = tokens.text(parser.next());
    parser.next();
  }
  return { module, name: tokens.text(expectRecordName(parser)) };
}

function parseRecordFields(parser: Parser): readonly RecordField[] {
  return parser.bracketed(Kind.OpenBrace, Kind.CloseBrace, parseRecordField);
}

function parseRecordField(parser: Parser): RecordField {
  return parser.standInOr(AFTER_FIELD, parseAssignment);
}

function parseAssignment(parser: Parser): RecordField {
  const first = parser.index;
  const field = parseAtomOrVariable(parser);
  parser.expect(Kind.Match);
  const value = parseExpression(parser);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'recordField', source, start, end, at, macro, field, value };
}
