import { isName, Kind } from '../scanner/kinds.js';
import type { Fun, LocalFun, RemoteFun } from '../tree/expressions.js';
import {
  checkHeads,
  finishHeadedClause,
  firstHead,
  parseHeadedClauses,
  type HeadedClause,
} from './clauses.js';
import { parseAtomOrVariable, parseInteger, parseVariable } from './literals.js';
import type { Parser } from './parser.js';

export function parseFun(parser: Parser): Fun | LocalFun | RemoteFun {
  const first = parser.next();
  if (isName(parser.kind) && parser.peek() === Kind.Colon) return parseRemoteFun(parser, first);
  if (parser.is(Kind.Atom) && (!parser.atStandIn() || parser.peek() === Kind.Slash))
    return parseLocalFun(parser, first);

  const heads = parseHeadedClauses(parser, parseFunClause);
  parser.expect(Kind.End);
  const clauses = checkHeads(parser, heads);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'fun', source, start, end, at, macro, name: firstHead(heads)?.name, clauses };
}

function parseFunClause(parser: Parser): HeadedClause {
  const first = parser.index;
  const isNamed = parser.is(Kind.Variable) || parser.atStandIn();
  return finishHeadedClause(parser, first, isNamed ? parser.tokens.text(parser.next()) : undefined);
}

function parseLocalFun(parser: Parser, first: number): LocalFun {
  const name = parser.tokens.text(parser.next());
  parser.expect(Kind.Slash);
  const arity = parser.tokens.number(parser.expect(Kind.Integer));
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'localFun', source, start, end, at, macro, name, arity };
}

function parseRemoteFun(parser: Parser, first: number): RemoteFun {
  const module = parseAtomOrVariable(parser);
  parser.next();
  const name = parseAtomOrVariable(parser);
  parser.expect(Kind.Slash);
  const arity = parser.is(Kind.Variable) ? parseVariable(parser) : parseInteger(parser);
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'remoteFun', source, start, end, at, macro, module, name, arity };
}
