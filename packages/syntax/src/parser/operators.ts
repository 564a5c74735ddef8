import { Kind, KEYWORDS, SYMBOLS } from '../scanner/kinds.js';
import type { BinaryOperator, UnaryOperator } from '../tree/expressions.js';

export const enum Precedence {
  Catch,
  Match,
  Orelse,
  Andalso,
  Comparison,
  List,
  Addition,
  Multiplication,
  Prefix,
  Call,
  Remote,
}

export interface InfixOperator {
  readonly text: BinaryOperator | '=' | ':';
  readonly precedence: Precedence;
  readonly associativity: 'left' | 'right' | 'none';
  /** Whether the grammar allows it in the head of a function, a fun or a catch clause. */
  readonly inPatterns: boolean;
}

type Level = [Precedence, InfixOperator['associativity'], InfixOperator['text'][]];

const LEVELS: Level[] = [
  [Precedence.Match, 'right', ['=', '!']],
  [Precedence.Orelse, 'right', ['orelse']],
  [Precedence.Andalso, 'right', ['andalso']],
  [Precedence.Comparison, 'none', ['==', '/=', '=<', '<', '>=', '>', '=:=', '=/=']],
  [Precedence.List, 'right', ['++', '--']],
  [Precedence.Addition, 'left', ['+', '-', 'bor', 'bxor', 'bsl', 'bsr', 'or', 'xor']],
  [Precedence.Multiplication, 'left', ['*', '/', 'div', 'rem', 'band', 'and']],
  [Precedence.Remote, 'none', [':']],
];

const INFIX_OPERATORS = new Array<InfixOperator | undefined>(Kind.Else + 1).fill(undefined);

for (const [precedence, associativity, texts] of LEVELS) {
  for (const text of texts) {
    const inPatterns = !['!', 'orelse', 'andalso', ':'].includes(text);
    const kind = SYMBOLS.get(text) ?? KEYWORDS.get(text) ?? Kind.None;
    INFIX_OPERATORS[kind] = { text, precedence, associativity, inPatterns };
  }
}

export function infixOperator(kind: Kind): InfixOperator | undefined {
  return INFIX_OPERATORS[kind];
}

export function prefixOperator(kind: Kind): UnaryOperator | undefined {
  if (kind === Kind.Minus) return '-';
  if (kind === Kind.Not) return 'not';
  if (kind === Kind.Plus) return '+';
  return kind === Kind.Bnot ? 'bnot' : undefined;
}
