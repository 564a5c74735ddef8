import { foldConstant, type Expression, type Segment } from '@erlint/syntax';

const ARITHMETIC = new Set(['+', '-', '*', '/', 'div', 'rem', 'bnot', 'band', 'bor', 'bxor', 'bsl', 'bsr']);

/** Whether the expression is a number or an atom, or arithmetic on literals that gives a number. */
export function isConstantPattern(node: Expression): boolean {
  return isArithmetic(node) && foldConstant(node) !== undefined;
}

function isArithmetic(node: Expression): boolean {
  switch (node.type) {
    case 'integer':
    case 'float':
    case 'char':
    case 'atom':
      return true;
    case 'unaryOp':
      return ARITHMETIC.has(node.operator) && isArithmetic(node.operand);
    case 'binaryOp':
      return ARITHMETIC.has(node.operator) && isArithmetic(node.left) && isArithmetic(node.right);
    default:
      return false;
  }
}

/** Whether the expression can stand left of `++` in a pattern. */
export function isStringPrefix(node: Expression): boolean {
  if (node.type !== 'list') return node.type === 'string';
  const areCharacters = node.elements.every(({ type }) => type === 'char' || type === 'integer');
  return areCharacters && (node.tail === undefined || isStringPrefix(node.tail));
}

/** Whether a segment gives a literal string a size, or a type other than a Unicode one. */
export function isTypedStringSegment({ value, size, specifiers }: Segment): boolean {
  if (value.type !== 'string') return false;
  if (size !== undefined) return true;
  const isUnicode = specifiers.some(({ name, value }) => value === undefined && /^utf(8|16|32)$/.test(name));
  return specifiers.length > 0 && !isUnicode;
}
