import { Kind } from '../scanner/kinds.js';
import type { Call, Expression, UnaryOperation, UnaryOperator } from '../tree/expressions.js';
import { parseAtom, parseVariable } from './literals.js';
import { infixOperator, Precedence, prefixOperator, type InfixOperator } from './operators.js';
import type { Parser } from './parser.js';
import { parsePrimary, parsePrimaryPattern } from './primaries.js';
import { parseHashExpression, parseHashPattern, parseHashSuffixes, startsHash } from './records.js';

/** An operator that waits for its right operand. A stack of these lets a chain be of any length. */
interface Waiting {
  readonly token: number;
  readonly precedence: Precedence;
  /** Both are absent for a prefix operator. */
  readonly infix: InfixOperator | undefined;
  readonly left: Expression | undefined;
  /** The first token of the whole operation. */
  readonly first: number;
  readonly outer: Waiting | undefined;
}

// prettier-ignore
const EXPRESSION_STARTS = [
  Kind.Atom, Kind.Variable, Kind.Integer, Kind.Float, Kind.Char, Kind.String, Kind.SigilPrefix, Kind.OpenParen,
  Kind.OpenBracket, Kind.OpenBrace, Kind.OpenBinary, Kind.Hash, Kind.HashUnderscore, Kind.Begin, Kind.Case,
  Kind.Catch, Kind.Fun, Kind.If, Kind.Maybe, Kind.Receive, Kind.Try,
];

export function parseExpression(parser: Parser): Expression {
  return parseLoneName(parser) ?? parseOperations(parser, false);
}

/** The narrower grammar of a head. Other patterns parse as expressions, and the linter judges them. */
export function parsePattern(parser: Parser): Expression {
  return parseLoneName(parser) ?? parseOperations(parser, true);
}

export function parseExpressionList(parser: Parser): [Expression, ...Expression[]] {
  return parser.separated(Kind.Comma, parseExpression);
}

export function startsExpression(kind: Kind): boolean {
  return EXPRESSION_STARTS.includes(kind) || prefixOperator(kind) !== undefined;
}

export function unaryOperation(
  parser: Parser,
  token: number,
  operator: UnaryOperator,
  operand: Expression,
): UnaryOperation {
  const { source, start, end, at, macro } = parser.locate(token);
  return { type: 'unaryOp', source, start, end, at, macro, operator, operand };
}

/** Half of all expressions are a name before a comma or a closing bracket. */
function parseLoneName(parser: Parser): Expression | undefined {
  const { kind } = parser;
  if (kind !== Kind.Variable && kind !== Kind.Atom) return undefined;
  const next = parser.peek();
  if (next !== Kind.Comma && next !== Kind.CloseParen && next !== Kind.CloseBrace) return undefined;
  return kind === Kind.Variable ? parseVariable(parser) : parseAtom(parser);
}

function parseOperations(parser: Parser, isPattern: boolean): Expression {
  parser.descend();
  let waiting: Waiting | undefined;
  for (;;) {
    waiting = parsePrefixes(parser, isPattern, waiting);
    let first = parser.index;
    let operand = isPattern ? parsePatternOperand(parser) : parseOperand(parser);
    while (parser.is(Kind.OpenParen) && !isPattern && parser.syntax.chainedCalls) {
      if (waiting?.precedence === Precedence.Remote) {
        operand = complete(parser, waiting, operand);
        ({ first, outer: waiting } = waiting);
      }
      operand = parseCall(parser, first, operand);
    }
    const infix = infixAhead(parser, isPattern);
    while (waiting && (!infix || bindsTighter(parser, waiting, infix))) {
      operand = complete(parser, waiting, operand);
      ({ first, outer: waiting } = waiting);
    }
    if (!infix) {
      parser.ascend();
      return operand;
    }
    waiting = {
      token: parser.next(),
      precedence: infix.precedence,
      infix,
      left: operand,
      first,
      outer: waiting,
    };
  }
}

function parsePrefixes(parser: Parser, isPattern: boolean, outer: Waiting | undefined): Waiting | undefined {
  let waiting = outer;
  while (prefixOperator(parser.kind) !== undefined || (parser.is(Kind.Catch) && !isPattern)) {
    const precedence = parser.is(Kind.Catch) ? Precedence.Catch : Precedence.Prefix;
    const token = parser.next();
    waiting = { token, precedence, infix: undefined, left: undefined, first: token, outer: waiting };
  }
  return waiting;
}

function infixAhead(parser: Parser, isPattern: boolean): InfixOperator | undefined {
  const infix = infixOperator(parser.kind);
  if (!infix || (isPattern && !infix.inPatterns)) return undefined;
  return infix.precedence === Precedence.Remote && !parser.syntax.chainedCalls ? undefined : infix;
}

function bindsTighter(parser: Parser, waiting: Waiting, next: InfixOperator): boolean {
  if (waiting.precedence !== next.precedence) return waiting.precedence > next.precedence;
  if (next.associativity === 'none') {
    const message = `'${next.text}' cannot follow '${waiting.infix?.text ?? ''}' without parentheses`;
    parser.fail(message, parser.tokens.place(parser.index));
  }
  return next.associativity === 'left';
}

function complete(parser: Parser, { token, infix, left, first }: Waiting, right: Expression): Expression {
  if (!infix || !left) return completePrefix(parser, token, right);
  const operator = infix.text;
  if (operator === ':') return remote(parser, first, token, left, right);
  if (operator === '=') {
    const { source, start, end, at, macro } = parser.locateByPart(first, left);
    return { type: 'match', source, start, end, at, macro, left, right };
  }
  const { source, start, end, at, macro } = parser.locate(first, token);
  return { type: 'binaryOp', source, start, end, at, macro, operator, left, right };
}

function completePrefix(parser: Parser, token: number, expression: Expression): Expression {
  const operator = prefixOperator(parser.tokens.kind(token));
  if (operator) return unaryOperation(parser, token, operator, expression);
  const { source, start, end, at, macro } = parser.locate(token);
  return { type: 'catch', source, start, end, at, macro, expression };
}

function parseOperand(parser: Parser): Expression {
  const first = parser.index;
  const startsWithHash = startsHash(parser.kind);
  let operand = startsWithHash ? parseHashExpression(parser) : parsePrimary(parser);
  if (startsWithHash && operand.type !== 'mapComprehension') return operand;
  if (startsHash(parser.kind)) return parseHashSuffixes(parser, first, operand);
  if (parser.syntax.chainedCalls) return operand;
  // Until calls could be chained, only a primary or `Primary:Primary` could be called, and only once.
  if (parser.is(Kind.Colon)) operand = remote(parser, first, parser.next(), operand, parsePrimary(parser));
  return parser.is(Kind.OpenParen) ? parseCall(parser, first, operand) : operand;
}

function parsePatternOperand(parser: Parser): Expression {
  return startsHash(parser.kind) ? parseHashPattern(parser) : parsePrimaryPattern(parser);
}

function parseCall(parser: Parser, first: number, callee: Expression): Call {
  const args = parser.bracketed(Kind.OpenParen, Kind.CloseParen, parseExpression);
  const { source, start, end, at, macro } = parser.locateByPart(first, callee);
  return { type: 'call', source, start, end, at, macro, callee, args };
}

function remote(
  parser: Parser,
  first: number,
  colon: number,
  module: Expression,
  name: Expression,
): Expression {
  const { source, start, end, at, macro } = parser.locate(first, colon);
  return { type: 'remote', source, start, end, at, macro, module, name };
}
