import { infixOperator, Precedence, prefixOperator } from '../parser/operators.js';
import { GUARD_FUNCTIONS_SINCE } from '../releases.js';
import { Kind, KEYWORDS, SYMBOLS } from '../scanner/kinds.js';
import { hasGuardFunction } from '../evaluation/guard-functions.js';

const GUARD_PRECEDENCES = [Precedence.Comparison, Precedence.Addition, Precedence.Multiplication];

export function isGuardFunction(name: string, arity: number, release: number): boolean {
  const key = `${name}/${arity}`;
  const exists = hasGuardFunction(key) || key === 'self/0' || key === 'node/1';
  return exists && release >= (GUARD_FUNCTIONS_SINCE.get(key) ?? release);
}

/** For an operator that is called as a function, such as `erlang:'+'(1, 2)`. */
export function isGuardOperator(name: string, arity: number): boolean {
  const kind = SYMBOLS.get(name) ?? KEYWORDS.get(name) ?? Kind.None;
  if (arity === 1) return prefixOperator(kind) !== undefined;
  const infix = arity === 2 ? infixOperator(kind) : undefined;
  return infix !== undefined && GUARD_PRECEDENCES.includes(infix.precedence);
}
