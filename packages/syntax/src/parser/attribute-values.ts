import { expressionToAbstract } from '../abstract/write/expressions.js';
import { mapOf } from '../terms/compare.js';
import { construct, termOf } from '../terms/term-of.js';
import { atom, integer, tuple, type Term } from '../terms/term.js';
import type { Expression, MapExpression } from '../tree/expressions.js';
import type { Parser } from './parser.js';

const NOT_A_TERM = "an attribute's value must be a literal term";

export function attributeValue(parser: Parser, expression: Expression): Term {
  return valueOf(parser, expression) ?? parser.refuse(expression, NOT_A_TERM);
}

/** The value of `-doc` or `-moduledoc`. */
export function docValue(parser: Parser, name: string, expression: Expression): Term {
  if (expression.type === 'map') return docMetadata(parser, name, expression);
  const value = isDocText(expression) ? attributeValue(parser, expression) : undefined;
  if (value && (value.type !== 'binary' || value.bitSize % 8 === 0)) return value;
  return parser.refuse(
    expression,
    `-${name} takes a string, a binary, a map, a boolean, hidden or {file, "path"}`,
  );
}

function isDocText(expression: Expression): boolean {
  if (expression.type === 'atom') return ['true', 'false', 'hidden'].includes(expression.value);
  if (expression.type !== 'tuple') return expression.type === 'string' || expression.type === 'binary';
  const [tag, path, extra] = expression.elements;
  return tag?.type === 'atom' && tag.value === 'file' && path?.type === 'string' && !extra;
}

function docMetadata(parser: Parser, name: string, map: MapExpression): Term {
  const entries = map.fields.map((field): [Term, Term] => {
    if (field.operator === ':=') parser.refuse(field, "an attribute's map must use '=>'");
    const key = termOf(field.key) ?? parser.refuse(map, NOT_A_TERM);
    const isEquivalent = name === 'doc' && key.type === 'atom' && key.value === 'equiv';
    if (isEquivalent && field.value.type === 'call') return [key, expressionToAbstract(field.value)];
    return [key, valueOf(parser, field.value) ?? parser.refuse(map, NOT_A_TERM)];
  });
  return mapOf(entries);
}

/** As `termOf`, but `name/1` is `{name, 1}` in lists, in tuples and as a map's value. */
function valueOf(parser: Parser, expression: Expression): Term | undefined {
  const valueOfPart = (part: Expression): Term | undefined => valueOf(parser, part);
  switch (expression.type) {
    case 'binaryOp': {
      const { operator, left, right } = expression;
      const isFunctionName = operator === '/' && left.type === 'atom' && right.type === 'integer';
      return isFunctionName ? tuple(atom(left.value), integer(right.value)) : undefined;
    }
    case 'map':
      return expression.fields.every(({ key }) => termOf(key))
        ? construct(expression, valueOfPart)
        : undefined;
    case 'list':
    case 'tuple':
      return construct(expression, valueOfPart);
    case 'binary': {
      // A few characters can ask for megabytes.
      const value = termOf(expression);
      if (value?.type === 'binary') parser.budget.spendText(value.bytes, 'tokens', expression.at);
      return value;
    }
    default:
      return termOf(expression);
  }
}
