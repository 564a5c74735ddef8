import { Kind } from '../scanner/kinds.js';
import type { Expression } from '../tree/expressions.js';
import type { FieldDefinition, RecordDefinition, TypeDefinition } from '../tree/forms.js';
import type { Located } from '../tree/located.js';
import type { Type, TypeVariable } from '../tree/types.js';
import { parseExpression, parseExpressionList, startsExpression } from './expressions.js';
import type { Parser } from './parser.js';
import { expectRecordName } from './records.js';
import { parseSpec } from './specs.js';
import { parseType } from './types.js';

/** A record's field as the grammar sees it, before its shape is checked. */
export interface FieldSyntax {
  readonly place: Located;
  readonly expression: Expression;
  readonly annotation: Type | undefined;
}

const RECORD_SHAPE = 'a record is declared as -record(name, {field, …})';

/** `{field :: type(), …}`. Braces with no type inside are a tuple, and are left for the caller. */
export function parseTypedFields(parser: Parser): readonly FieldSyntax[] | undefined {
  if (!parser.is(Kind.OpenBrace)) return undefined;
  const first = parser.index;
  const fields = parser.bracketed(Kind.OpenBrace, Kind.CloseBrace, parseField);
  if (fields.some(({ annotation }) => annotation)) return fields;
  parser.rewind(first);
  return undefined;
}

/** `-record` has a grammar of its own in releases with native records. */
export function parseRecordDeclaration(parser: Parser): RecordDefinition {
  const first = parser.index;
  const isParenthesised = parser.eat(Kind.OpenParen);
  const head = parser.index;
  const isNative = parser.eat(Kind.Hash);
  const name = parser.tokens.text(isNative ? expectRecordName(parser) : parser.expect(Kind.Atom));
  if (!isNative && (parser.is(Kind.OpenParen) || parser.is(Kind.Colon))) {
    // The compiler reads on as if this were a spec, and reports the first thing that does not fit one.
    parser.rewind(first);
    parser.refuse(parseSpec(parser, 'spec'), RECORD_SHAPE);
  }
  const hasNoFields = isNative ? !startsExpression(parser.kind) : !parser.is(Kind.Comma);
  if (hasNoFields && !isParenthesised) parser.fail(RECORD_SHAPE, parser.tokens.place(head));
  if (!isNative) parser.expect(Kind.Comma);

  const typedFields = parseTypedFields(parser);
  const [body, extra] = typedFields ? [] : parseExpressionList(parser);
  if (isParenthesised) parser.expect(Kind.CloseParen);
  if (extra) parser.refuse(extra, RECORD_SHAPE);
  return buildRecord(parser, name, isNative, body ? untypedFields(parser, body) : (typedFields ?? []));
}

export function untypedFields(parser: Parser, body: Expression): FieldSyntax[] {
  if (body.type !== 'tuple') return parser.refuse(body, "a record's fields must be in braces");
  return body.elements.map((expression) => ({ place: expression, expression, annotation: undefined }));
}

export function buildRecord(
  parser: Parser,
  name: string,
  native: boolean,
  syntax: readonly FieldSyntax[],
): RecordDefinition {
  const fields = syntax.map((field) => buildField(parser, field));
  const { source, start, end, at, macro } = parser.endAttribute();
  return { type: 'recordDefinition', source, start, end, at, macro, name, native, fields };
}

export function buildTypeDefinition(
  parser: Parser,
  kind: string,
  head: Expression,
  definition: Type,
): TypeDefinition {
  const name = head.type === 'call' ? parser.nameOf(head.callee) : undefined;
  if (!isTypeKind(parser, kind) || head.type !== 'call' || name === undefined) {
    return refuseDeclaration(parser, kind);
  }
  const wildcard = head.args.find((argument) => argument.type === 'var' && argument.name === '_');
  if (wildcard) parser.refuse(wildcard, "a type's parameter must have a name");
  const parameters = head.args.map((argument) => buildParameter(parser, argument));
  const { source, start, end, at, macro } = parser.endAttribute();
  return { type: 'typeDefinition', source, start, end, at, macro, kind, name, parameters, definition };
}

/** Refuses an attribute that has `::` where it should not. */
export function refuseDeclaration(parser: Parser, name: string): never {
  const place = parser.tokens.place(1);
  if (name === 'record') parser.fail(RECORD_SHAPE, place);
  if (isTypeKind(parser, name)) parser.fail(`a type is declared as -${name} name() :: Type`, place);
  return parser.fail(`-${name} is not an attribute that declares types`, place);
}

function isTypeKind({ syntax }: Parser, name: string): name is TypeDefinition['kind'] {
  return name === 'type' || name === 'opaque' || (name === 'nominal' && syntax.nominalTypes);
}

export function parseFieldDefinition(parser: Parser): FieldDefinition {
  return buildField(parser, parseField(parser));
}

function parseField(parser: Parser): FieldSyntax {
  const first = parser.index;
  const expression = parseExpression(parser);
  const annotation = parser.eat(Kind.DoubleColon) ? parseType(parser) : undefined;
  const { source, start, end, at, macro } = parser.locate(first);
  return { place: { source, start, end, at, macro }, expression, annotation };
}

function buildField(parser: Parser, { place, expression, annotation }: FieldSyntax): FieldDefinition {
  const [field, initial] = expression.type === 'match' ? [expression.left, expression.right] : [expression];
  if (!parser.isName(field)) return parser.refuse(expression, "a record's field must be named by an atom");
  const { source, start, end } = place;
  const { at, macro } = field;
  return { type: 'fieldDefinition', source, start, end, at, macro, field, default: initial, annotation };
}

function buildParameter(parser: Parser, argument: Expression): TypeVariable {
  if (argument.type !== 'var') return parser.refuse(argument, "a type's parameter must be a variable");
  const { source, start, end, at, macro, name } = argument;
  return { type: 'typeVar', source, start, end, at, macro, name };
}
