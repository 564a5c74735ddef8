import { Kind } from '../scanner/kinds.js';
import type { Expression } from '../tree/expressions.js';
import type { Form, FunctionDefinition } from '../tree/forms.js';
import { buildAttribute, type Arguments } from './attributes.js';
import {
  checkHeads,
  finishHeadedClause,
  firstHead,
  parseHeadedClauses,
  type HeadedClause,
} from './clauses.js';
import {
  buildRecord,
  buildTypeDefinition,
  parseRecordDeclaration,
  parseTypedFields,
  refuseDeclaration,
  type FieldSyntax,
} from './declarations.js';
import { parseExpression, parseExpressionList } from './expressions.js';
import type { Parser } from './parser.js';
import { parseSpec } from './specs.js';
import { parseType } from './types.js';

export function parseForm(parser: Parser): Form {
  if (parser.is(Kind.Atom)) return parseFunction(parser);
  if (!parser.eat(Kind.Minus)) parser.unexpected('a function or an attribute');
  const name = parser.tokens.text(parser.expect(Kind.Atom));
  if (name === 'spec' || name === 'callback') return parseSpec(parser, name);
  if (name === 'record' && parser.syntax.nativeRecords) return parseRecordDeclaration(parser);
  return parseAttribute(parser, name, parser.is(Kind.OpenParen));
}

/** Expressions as far as the full stop, as `erl_parse:parse_exprs`. */
export function parseSequence(parser: Parser): Arguments {
  const expressions = parseExpressionList(parser);
  parser.expect(Kind.Dot, Kind.Comma);
  return expressions;
}

function parseFunction(parser: Parser): FunctionDefinition {
  const heads = parseHeadedClauses(parser, parseFunctionClause);
  const clauses = checkHeads(parser, heads);
  if (!parser.eat(Kind.Dot)) parser.unexpected("',', ';' or '.'");
  const { source, start, end, at, macro } = parser.locate(0);
  const head = firstHead(heads);
  const [name, arity] = [head?.name ?? parser.tokens.text(0), head?.clause.patterns.length ?? NaN];
  return { type: 'function', source, start, end, at, macro, name, arity, clauses };
}

function parseFunctionClause(parser: Parser): HeadedClause {
  const first = parser.is(Kind.Atom) ? parser.next() : parser.unexpected("the function's name");
  return finishHeadedClause(parser, first, parser.tokens.text(first));
}

/** Parentheses around an attribute's arguments are optional. */
function parseAttribute(parser: Parser, name: string, isParenthesised: boolean): Form {
  const first = parser.index;
  const close = (): void => {
    if (isParenthesised) parser.expect(Kind.CloseParen);
  };
  if (isParenthesised) parser.next();
  const head = parseExpression(parser);

  if (parser.eat(Kind.DoubleColon)) {
    const definition = parseType(parser);
    close();
    return buildTypeDefinition(parser, name, head, definition);
  }
  if (parser.eat(Kind.Comma)) {
    const fields = parseTypedFields(parser);
    const rest = fields ? [] : parseExpressionList(parser);
    close();
    return fields
      ? buildTypedRecord(parser, name, head, fields)
      : buildAttribute(parser, name, [head, ...rest]);
  }
  close();
  if (!isParenthesised || parser.is(Kind.Dot)) return buildAttribute(parser, name, [head]);
  // The parentheses belong to the first argument, as in `-size (1 + 2) * 3`.
  parser.rewind(first);
  return parseAttribute(parser, name, false);
}

function buildTypedRecord(
  parser: Parser,
  name: string,
  head: Expression,
  fields: readonly FieldSyntax[],
): Form {
  if (name !== 'record' || head.type !== 'atom') return refuseDeclaration(parser, name);
  return buildRecord(parser, head.value, false, fields);
}
