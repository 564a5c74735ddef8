import { Kind } from '../scanner/kinds.js';
import type { Expression } from '../tree/expressions.js';
import type { Node } from '../tree/node.js';
import { parseBinary } from './binaries.js';
import { parseList, parseTuple } from './collections.js';
import { parseBlock, parseCase, parseIf, parseMaybe, parseReceive, parseTry } from './control.js';
import { parseExpression, parsePattern } from './expressions.js';
import { parseFun } from './funs.js';
import {
  parseAtom,
  parseChar,
  parseFloat,
  parseInteger,
  parseSigil,
  parseStrings,
  parseVariable,
} from './literals.js';
import { parseMap } from './maps.js';
import type { Parser } from './parser.js';

/** An expression that needs no parentheses anywhere. */
export function parsePrimary(parser: Parser): Expression {
  switch (parser.kind) {
    case Kind.Variable:
      return parseVariable(parser);
    case Kind.Atom:
      return parseAtom(parser);
    case Kind.OpenParen:
      return parseParenthesised(parser, parseExpression);
    case Kind.OpenBracket:
      return parseList(parser, true);
    case Kind.OpenBinary:
      return parseBinary(parser, true);
    case Kind.Case:
      return parseCase(parser);
    case Kind.Fun:
      return parseFun(parser);
    case Kind.If:
      return parseIf(parser);
    case Kind.Try:
      return parseTry(parser);
    case Kind.Receive:
      return parseReceive(parser);
    case Kind.Begin:
      return parseBlock(parser);
    case Kind.Maybe:
      return parseMaybe(parser);
    case Kind.Hash:
      if (parser.syntax.mapComprehensions) return parseMap(parser, true);
  }
  return parseConstant(parser) ?? parser.unexpected('an expression');
}

export function parsePrimaryPattern(parser: Parser): Expression {
  switch (parser.kind) {
    case Kind.Variable:
      return parseVariable(parser);
    case Kind.Atom:
      return parseAtom(parser);
    case Kind.OpenParen:
      return parseParenthesised(parser, parsePattern);
    case Kind.OpenBracket:
      return parseList(parser, false);
    case Kind.OpenBinary:
      return parseBinary(parser, false);
    default:
      return parseConstant(parser) ?? parser.unexpected('a pattern');
  }
}

function parseConstant(parser: Parser): Expression | undefined {
  switch (parser.kind) {
    case Kind.OpenBrace:
      return parseTuple(parser);
    case Kind.Integer:
      return parseInteger(parser);
    case Kind.String:
      return parseStrings(parser);
    case Kind.Char:
      return parseChar(parser);
    case Kind.Float:
      return parseFloat(parser);
    case Kind.SigilPrefix:
      return parseSigil(parser);
    default:
      return undefined;
  }
}

export function parseParenthesised<T extends Node>(parser: Parser, parseInner: (parser: Parser) => T): T {
  const first = parser.next();
  const inner = parseInner(parser);
  parser.expect(Kind.CloseParen);
  parser.standIns?.noteParentheses(inner, parser.locate(first));
  return inner;
}
