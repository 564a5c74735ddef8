import { isName, Kind } from '../scanner/kinds.js';
import type {
  Block,
  Case,
  CatchClause,
  Clause,
  Else,
  Expression,
  If,
  Maybe,
  Receive,
  Try,
} from '../tree/expressions.js';
import { clause, parseBody, parseClauses, parseOptionalGuards } from './clauses.js';
import { parseExpression, parseExpressionList, parsePattern } from './expressions.js';
import { parseAtomOrVariable, parseVariable } from './literals.js';
import { NONE, type Parser } from './parser.js';

export function parseBlock(parser: Parser): Block {
  const first = parser.next();
  const body = parseExpressionList(parser);
  parser.expect(Kind.End, Kind.Comma);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'block', source, start, end, at, macro, body };
}

export function parseIf(parser: Parser): If {
  const first = parser.next();
  const clauses = parseClauses(parser, parseIfClause);
  closeClauses(parser);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'if', source, start, end, at, macro, clauses };
}

export function parseCase(parser: Parser): Case {
  const first = parser.next();
  const subject = parseExpression(parser);
  parser.expect(Kind.Of);
  const clauses = parseCaseClauses(parser);
  closeClauses(parser);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'case', source, start, end, at, macro, subject, clauses };
}

export function parseReceive(parser: Parser): Receive {
  const first = parser.next();
  const clauses = parser.is(Kind.After) ? NONE : parseCaseClauses(parser);
  const timeout = parser.eat(Kind.After) ? parseExpression(parser) : undefined;
  const after = timeout ? parseBody(parser) : NONE;
  if (timeout) parser.expect(Kind.End, Kind.Comma);
  else closeClauses(parser);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'receive', source, start, end, at, macro, clauses, timeout, after };
}

export function parseTry(parser: Parser): Try {
  const first = parser.next();
  const body = parseExpressionList(parser);
  const clauses = parser.eat(Kind.Of) ? parseCaseClauses(parser) : NONE;
  if (!parser.is(Kind.Catch) && !parser.is(Kind.After)) parser.unexpected("'catch' or 'after'");
  const handlers = parser.eat(Kind.Catch) ? parseClauses(parser, parseCatchClause) : NONE;
  const after = parser.eat(Kind.After) ? parseExpressionList(parser) : NONE;
  if (after.length > 0) parser.expect(Kind.End, Kind.Comma);
  else closeClauses(parser);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'try', source, start, end, at, macro, body, clauses, handlers, after };
}

export function parseMaybe(parser: Parser): Maybe {
  const first = parser.next();
  const body = parser.separated(Kind.Comma, parseMaybeStep);
  const otherwise = parser.is(Kind.Else) ? parseElse(parser) : undefined;
  parser.expect(Kind.End, Kind.Comma);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'maybe', source, start, end, at, macro, body, else: otherwise };
}

export function parseMaybeStep(parser: Parser): Expression {
  const first = parser.index;
  const left = parseExpression(parser);
  if (!parser.is(Kind.MaybeMatch)) return left;
  const operator = parser.next();
  const right = parseExpression(parser);
  const { source, start, end, at, macro } = parser.locate(first, operator);
  return { type: 'maybeMatch', source, start, end, at, macro, left, right };
}

function parseElse(parser: Parser): Else {
  const first = parser.next();
  const clauses = parseCaseClauses(parser);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'else', source, start, end, at, macro, clauses };
}

function parseIfClause(parser: Parser): Clause {
  const first = parser.index;
  const guards = parser.separated(Kind.Semicolon, parseExpressionList);
  const body = parseBody(parser);
  return clause(parser.locateByPart(first, guards[0][0]), NONE, guards, body);
}

function parseCaseClauses(parser: Parser): Clause[] {
  return parseClauses(parser, parseCaseClause);
}

export function parseCaseClause(parser: Parser): Clause {
  const first = parser.index;
  const pattern = parseExpression(parser);
  const guards = parseOptionalGuards(parser);
  const body = parseBody(parser);
  return clause(parser.locateByPart(first, pattern), [pattern], guards, body);
}

export function parseCatchClause(parser: Parser): CatchClause {
  const first = parser.index;
  const kind = isName(parser.kind) && parser.peek() === Kind.Colon ? parseAtomOrVariable(parser) : undefined;
  if (kind) parser.next();
  const reason = parsePattern(parser);
  const stacktrace = kind && parser.eat(Kind.Colon) ? parseVariable(parser) : undefined;
  const guards = parseOptionalGuards(parser);
  const body = parseBody(parser);
  const { source, start, end, at, macro } = parser.locateByPart(first, kind ?? reason);
  return {
    type: 'catchClause',
    source,
    start,
    end,
    at,
    macro,
    class: kind,
    reason,
    stacktrace,
    guards,
    body,
  };
}

function closeClauses(parser: Parser): void {
  if (!parser.eat(Kind.End)) parser.unexpected("',', ';' or 'end'");
}
