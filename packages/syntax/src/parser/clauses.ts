import { Kind } from '../scanner/kinds.js';
import { quoteAtom } from '../terms/quote.js';
import type { Clause, Expression } from '../tree/expressions.js';
import type { Located } from '../tree/located.js';
import { parseExpressionList, parsePattern } from './expressions.js';
import { AFTER_CLAUSE, NONE, type Parser } from './parser.js';

/** A clause of a function or a fun, with the name in its head. */
export interface HeadedClause {
  readonly name: string | undefined;
  readonly clause: Clause;
}

export function parseClauses<T>(parser: Parser, parseClause: (parser: Parser) => T): [T, ...T[]] {
  return parser.separated(
    Kind.Semicolon,
    parser.standIns ? () => parser.standInOr(AFTER_CLAUSE, parseClause) : parseClause,
  );
}

export function parseOptionalGuards(parser: Parser): Clause['guards'] {
  return parser.eat(Kind.When) ? parser.separated(Kind.Semicolon, parseExpressionList) : NONE;
}

export function parseBody(parser: Parser): Expression[] {
  parser.expect(Kind.Arrow);
  return parseExpressionList(parser);
}

export function clause(
  { source, start, end, at, macro }: Located,
  patterns: Clause['patterns'],
  guards: Clause['guards'],
  body: Clause['body'],
): Clause {
  return { type: 'clause', source, start, end, at, macro, patterns, guards, body };
}

/** From the parameters on. `first` is the clause's first token. */
export function finishHeadedClause(parser: Parser, first: number, name: string | undefined): HeadedClause {
  const patterns = parser.bracketed(Kind.OpenParen, Kind.CloseParen, parsePattern);
  const guards = parseOptionalGuards(parser);
  const body = parseBody(parser);
  return { name, clause: clause(parser.locate(first), patterns, guards, body) };
}

/** The clauses of a function or a fun. A macro that stands for whole clauses has no head. */
export function parseHeadedClauses(
  parser: Parser,
  parseClause: (parser: Parser) => HeadedClause,
): (HeadedClause | Clause)[] {
  return parseClauses<HeadedClause | Clause>(parser, parseClause);
}

export function firstHead(items: readonly (HeadedClause | Clause)[]): HeadedClause | undefined {
  return items.find((item) => 'clause' in item);
}

/** The clauses, if they all have the name and the arity of the first. */
export function checkHeads(parser: Parser, items: readonly (HeadedClause | Clause)[]): Clause[] {
  const first = firstHead(items);
  // A macro may give the name, or several patterns.
  const mayDiffer = parser.standIns?.hasUses === true;
  return items.map((head) => {
    if (!('clause' in head)) return head;
    if (!first || mayDiffer || isSameHead(head, first)) return head.clause;
    const { start, at, macro, patterns } = head.clause;
    const place = { start, end: Math.max(patterns.at(-1)?.end ?? start, start), at, macro };
    return parser.fail(`this clause is of ${nameHead(head)}, but the first is of ${nameHead(first)}`, place);
  });
}

function isSameHead(one: HeadedClause, other: HeadedClause): boolean {
  return one.name === other.name && one.clause.patterns.length === other.clause.patterns.length;
}

function nameHead({ name = 'fun', clause: { patterns } }: HeadedClause): string {
  return `${/^(?:fun$|[A-Z_]\w*$)/.test(name) ? name : quoteAtom(name)}/${patterns.length}`;
}
