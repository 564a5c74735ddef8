import type { Term } from '../../terms/term.js';
import type { BinaryOperator, UnaryOperator } from '../../tree/expressions.js';
import type { Reader } from './reader.js';

const UNARY: readonly UnaryOperator[] = ['+', '-', 'bnot', 'not'];

// prettier-ignore
const BINARY: readonly BinaryOperator[] = [
  '!', 'orelse', 'andalso', '==', '/=', '=<', '<', '>=', '>', '=:=', '=/=', '++', '--',
  '+', '-', 'bor', 'bxor', 'bsl', 'bsr', 'or', 'xor', '/', '*', 'div', 'rem', 'band', 'and',
];

export function readUnaryOperator(reader: Reader, term: Term): UnaryOperator {
  const name = reader.name(term);
  return UNARY.find((operator) => operator === name) ?? reader.fail('an operator of one operand', term);
}

export function readBinaryOperator(reader: Reader, term: Term): BinaryOperator {
  const name = reader.name(term);
  return BINARY.find((operator) => operator === name) ?? reader.fail('an operator of two operands', term);
}
