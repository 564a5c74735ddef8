import type { Expression, MapField } from '../tree/expressions.js';
import { buildBinary } from './bits.js';
import { mapGet, mapOf } from './compare.js';
import { prepend } from './lists.js';
import { atom, float, integer, list, string, type Term } from './term.js';

type ValueOf = (expression: Expression) => Term | undefined;

/** The term that a literal stands for, as `erl_parse:normalise`. A number may have one sign. */
export function termOf(expression: Expression): Term | undefined {
  if (expression.type !== 'unaryOp') return construct(expression, termOf);
  const { operator, operand } = expression;
  if (operand.type !== 'integer' && operand.type !== 'char' && operand.type !== 'float') return undefined;
  if (operator === '+') return termOf(operand);
  if (operator !== '-') return undefined;
  return operand.type === 'float' ? float(-operand.value) : integer(-operand.value);
}

/** The value of a literal or a data constructor, whose parts have the values that `valueOf` gives. */
export function construct(expression: Expression, valueOf: ValueOf): Term | undefined {
  switch (expression.type) {
    case 'atom':
      return atom(expression.value);
    case 'integer':
    case 'char':
      return integer(expression.value);
    case 'float':
      return float(expression.value);
    case 'string':
      return string(expression.value);
    case 'list': {
      const elements = valuesOf(expression.elements, valueOf);
      if (!elements || !expression.tail) return elements && list(elements);
      const tail = valueOf(expression.tail);
      return tail && prepend(elements, tail);
    }
    case 'tuple': {
      const elements = valuesOf(expression.elements, valueOf);
      return elements && { type: 'tuple', elements };
    }
    case 'map':
      if (expression.fields.some((field) => field.operator === ':=')) return undefined;
      return updateMap(mapOf([]), expression.fields, valueOf);
    case 'binary':
      return buildBinary(expression.segments, valueOf);
    case 'remoteFun': {
      const { module, name, arity } = expression;
      if (module.type !== 'atom' || name.type !== 'atom' || arity.type !== 'integer') return undefined;
      if (arity.value > 255n) return undefined;
      return { type: 'fun', module: module.value, name: name.value, arity: Number(arity.value) };
    }
    default:
      return undefined;
  }
}

/** The values of all the expressions, or nothing if one has none. */
export function valuesOf<T>(
  expressions: readonly T[],
  valueOf: (expression: T) => Term | undefined,
): Term[] | undefined {
  const values: Term[] = [];
  for (const expression of expressions) {
    const value = valueOf(expression);
    if (!value) return undefined;
    values.push(value);
  }
  return values;
}

export function updateMap(base: Term, fields: readonly MapField[], valueOf: ValueOf): Term | undefined {
  if (base.type !== 'map') return undefined;
  const entries = [...base.entries];
  for (const field of fields) {
    const key = valueOf(field.key);
    const value = valueOf(field.value);
    if (!key || !value) return undefined;
    if (field.operator === ':=' && !mapGet({ type: 'map', entries }, key)) return undefined;
    entries.push([key, value]);
  }
  return mapOf(entries);
}
