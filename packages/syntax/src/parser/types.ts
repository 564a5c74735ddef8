import { Kind } from '../scanner/kinds.js';
import type { BinaryOperator, UnaryOperator } from '../tree/expressions.js';
import type {
  AnnotatedType,
  BinaryType,
  FunType,
  ListType,
  MapFieldType,
  MapType,
  RecordFieldType,
  RecordType,
  TupleType,
  Type,
  TypeVariable,
} from '../tree/types.js';
import { atomAt, parseAtom, parseChar, parseInteger } from './literals.js';
import { infixOperator, Precedence, prefixOperator } from './operators.js';
import { AFTER_FIELD, type Parser } from './parser.js';
import { parseParenthesised } from './primaries.js';
import { expectRecordName, startsQualifiedRecordName } from './records.js';

/** Any type, including unions and `Name :: Type`. */
export function parseType(parser: Parser): Type {
  parser.descend();
  const first = parser.index;
  const head = parseUnionMember(parser);
  const type = parser.is(Kind.Bar) ? parseUnion(parser, first, head) : head;
  parser.ascend();
  return type;
}

export function parseTypeArguments(parser: Parser): readonly Type[] {
  return parser.bracketed(Kind.OpenParen, Kind.CloseParen, parseType);
}

export function parseTypeVariable(parser: Parser): TypeVariable {
  if (parser.atStandIn()) return parser.standIn('type');
  const token = parser.expect(Kind.Variable);
  const { source, start, end, at, macro } = parser.locate(token);
  return { type: 'typeVar', source, start, end, at, macro, name: parser.tokens.text(token) };
}

/** `(Parameters) -> Result`, which is reported at its parenthesis even inside `fun(…)`. */
export function parseArrowType(parser: Parser): FunType {
  const first = parser.index;
  const parameters = parseParameters(parser);
  parser.expect(Kind.Arrow);
  const result = parseType(parser);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'funType', source, start, end, at, macro, parameters, result };
}

function parseParameters(parser: Parser): readonly Type[] | undefined {
  if (parser.peek() !== Kind.Ellipsis) return parseTypeArguments(parser);
  parser.expect(Kind.OpenParen);
  parser.next();
  parser.expect(Kind.CloseParen);
  return undefined;
}

function parseUnion(parser: Parser, first: number, head: Type): Type {
  parser.next();
  const rest = parser.separated(Kind.Bar, parseUnionMember);
  // The compiler merges a union in parentheses into this one only when it comes last.
  const last = rest.at(-1);
  const members =
    last?.type === 'unionType' ? [head, ...rest.slice(0, -1), ...last.members] : [head, ...rest];
  const { source, start, end, at, macro } = parser.locateByPart(first, head);
  return { type: 'unionType', source, start, end, at, macro, members };
}

function parseUnionMember(parser: Parser): Type {
  return (parser.is(Kind.Variable) || parser.atStandIn()) && parser.peek() === Kind.DoubleColon
    ? parseAnnotated(parser)
    : parseRange(parser);
}

function parseAnnotated(parser: Parser): AnnotatedType {
  const first = parser.index;
  const variable = parseTypeVariable(parser);
  parser.next();
  const annotated = parseType(parser);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'annotatedType', source, start, end, at, macro, variable, annotated };
}

function parseRange(parser: Parser): Type {
  const first = parser.index;
  const from = parseArithmetic(parser, Precedence.Addition);
  if (!parser.eat(Kind.Range)) return from;
  const to = parseArithmetic(parser, Precedence.Addition);
  if (parser.is(Kind.Range)) parser.unexpected('the end of the range');
  const { source, start, end } = parser.locate(first);
  return { type: 'rangeType', source, start, end, at: from.at, macro: from.macro, from, to };
}

function parseArithmetic(parser: Parser, lowest: Precedence): Type {
  const first = parser.index;
  let left = parseSigned(parser);
  for (;;) {
    const infix = infixOperator(parser.kind);
    if (!infix || infix.text === '=' || infix.text === ':' || infix.precedence < lowest) return left;
    const token = parser.next();
    const right =
      infix.precedence === Precedence.Addition
        ? parseArithmetic(parser, Precedence.Multiplication)
        : parseSigned(parser);
    left = operation(parser, first, token, infix.text, [left, right]);
  }
}

function parseSigned(parser: Parser): Type {
  const operator = prefixOperator(parser.kind);
  if (operator === undefined) return parsePrimaryType(parser);
  const token = parser.next();
  parser.descend();
  const operand = parseSigned(parser);
  parser.ascend();
  return operation(parser, token, token, operator, [operand]);
}

function operation(
  parser: Parser,
  first: number,
  token: number,
  operator: UnaryOperator | BinaryOperator,
  operands: Type[],
): Type {
  const { source, start, end, at, macro } = parser.locate(first, token);
  return { type: 'typeOp', source, start, end, at, macro, operator, operands };
}

function parsePrimaryType(parser: Parser): Type {
  switch (parser.kind) {
    case Kind.Atom:
      return parseNamedType(parser);
    case Kind.Variable:
      return parseTypeVariable(parser);
    case Kind.OpenBrace:
      return parseTupleType(parser);
    case Kind.OpenBracket:
      return parseListType(parser);
    case Kind.Hash:
      return parser.peek() === Kind.OpenBrace ? parseMapType(parser) : parseRecordType(parser);
    case Kind.Integer:
      return parseInteger(parser);
    case Kind.Char:
      return parseChar(parser);
    case Kind.Fun:
      return parseFunType(parser);
    case Kind.OpenBinary:
      return parseBinaryType(parser);
    case Kind.OpenParen:
      return parseParenthesised(parser, parseType);
    default:
      return parser.unexpected('a type');
  }
}

/** An atom, `name(…)` or `module:name(…)`. */
function parseNamedType(parser: Parser): Type {
  const first = parser.index;
  if (parser.atStandIn() && !namesType(parser)) return parser.standIn('type');
  if (parser.peek() === Kind.OpenParen) {
    const name = parser.tokens.text(parser.next());
    const args = parseTypeArguments(parser);
    const { source, start, end, at, macro } = parser.locate(first);
    return { type: 'namedType', source, start, end, at, macro, name, args };
  }
  const module = parseAtom(parser);
  if (!parser.eat(Kind.Colon)) return module;
  const name = parser.atStandIn() ? parser.standIn('name') : parseAtom(parser);
  const args = parseTypeArguments(parser);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'remoteType', source, start, end, at, macro, module, name, args };
}

/** Whether the macro that is next gives a type's module or name, rather than a whole type. */
function namesType(parser: Parser): boolean {
  const next = parser.peek();
  return next === Kind.Colon || (next === Kind.OpenParen && !parser.standIns?.ownsParentheses(parser.index));
}

function parseTupleType(parser: Parser): TupleType {
  const first = parser.index;
  const elements = parser.bracketed(Kind.OpenBrace, Kind.CloseBrace, parseType);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'tupleType', source, start, end, at, macro, elements };
}

function parseListType(parser: Parser): ListType {
  const first = parser.next();
  const element = parser.is(Kind.CloseBracket) ? undefined : parseType(parser);
  const nonempty = parser.eat(Kind.Comma);
  if (nonempty) parser.expect(Kind.Ellipsis);
  parser.expect(Kind.CloseBracket);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'listType', source, start, end, at, macro, element, nonempty };
}

function parseMapType(parser: Parser): MapType {
  const first = parser.next();
  const fields = parser.bracketed(Kind.OpenBrace, Kind.CloseBrace, parseMapFieldType);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'mapType', source, start, end, at, macro, fields };
}

export function parseMapFieldType(parser: Parser): MapFieldType {
  return parser.standInOr(AFTER_FIELD, parseAssociationType);
}

function parseAssociationType(parser: Parser): MapFieldType {
  const first = parser.index;
  const key = parseType(parser);
  const operator = parser.is(Kind.Update) ? ':=' : '=>';
  const token = parser.is(Kind.Update) ? parser.next() : parser.expect(Kind.Associate, Kind.Update);
  const value = parseType(parser);
  const { source, start, end, at, macro } = parser.locate(first, token);
  return { type: 'mapFieldType', source, start, end, at, macro, operator, key, value };
}

function parseRecordType(parser: Parser): RecordType {
  const first = parser.next();
  const qualifier = startsQualifiedRecordName(parser) ? parseAtom(parser) : undefined;
  if (qualifier) parser.next();
  const name = qualifier ? atomAt(parser, expectRecordName(parser)) : parseAtom(parser);
  const fields = parser.bracketed(Kind.OpenBrace, Kind.CloseBrace, parseRecordFieldType);
  const { source, start, end, at, macro } = parser.locate(first);
  const { value: module, at: moduleAt } = qualifier ?? {};
  return { type: 'recordType', source, start, end, at, macro, module, name, moduleAt, fields };
}

function parseRecordFieldType(parser: Parser): RecordFieldType {
  const first = parser.index;
  const field = parseAtom(parser);
  parser.expect(Kind.DoubleColon);
  const value = parseType(parser);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'recordFieldType', source, start, end, at, macro, field, value };
}

function parseFunType(parser: Parser): FunType {
  const first = parser.next();
  parser.expect(Kind.OpenParen);
  const anchor = parser.is(Kind.CloseParen) ? first : parser.index;
  const { parameters, result } =
    anchor === first ? { parameters: undefined, result: undefined } : parseArrowType(parser);
  parser.expect(Kind.CloseParen);
  const { source, start, end, at, macro } = parser.locate(first, anchor);
  return { type: 'funType', source, start, end, at, macro, parameters, result };
}

function parseBinaryType(parser: Parser): BinaryType {
  const first = parser.next();
  const startsWithUnit = parser.peek(2) === Kind.Variable && parser.peek(3) === Kind.Star;
  const base =
    parser.is(Kind.CloseBinary) || startsWithUnit ? undefined : parseBinarySize(parser, [Kind.Colon]);
  const hasUnit = base ? parser.eat(Kind.Comma) : !parser.is(Kind.CloseBinary);
  const unit = hasUnit ? parseBinarySize(parser, [Kind.Colon, Kind.Star]) : undefined;
  parser.expect(Kind.CloseBinary);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'binaryType', source, start, end, at, macro, base, unit };
}

/** `_:Size` or `_:_*Size`, by the symbols that follow each underscore. */
function parseBinarySize(parser: Parser, symbols: readonly Kind[]): Type {
  const variables = symbols.map((symbol) => {
    const variable = parseTypeVariable(parser);
    parser.expect(symbol);
    return variable;
  });
  parser.descend();
  const size = parseRange(parser);
  parser.ascend();
  const named = variables.find(({ name }) => name !== '_');
  return named ? parser.refuse(named, `a binary type needs '_' here, not ${named.name}`) : size;
}
