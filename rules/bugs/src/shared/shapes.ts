import type { Expression, Model } from '@erlint/sdk';
import { followed } from './literals.js';

/** An atom, a capitalised name for any value, or a tuple of these: `['reply', 'Reply', 'State']`. */
export type Shape = string | readonly Shape[];

// prettier-ignore
const CONSTRUCTORS: ReadonlySet<Expression['type']> = new Set([
  'atom', 'integer', 'float', 'char', 'string', 'list', 'tuple', 'map', 'mapUpdate', 'binary', 'fun', 'localFun',
  'remoteFun', 'listComprehension', 'binaryComprehension', 'mapComprehension',
]);

/** False only where what is written rules the shape out. */
export function mayHaveShape(expression: Expression, shape: Shape, model: Model): boolean {
  if (typeof shape === 'string' && /^[A-Z]/.test(shape)) return true;
  const node = followed(expression, model);
  if (node.type === 'record' || node.type === 'recordUpdate') {
    return typeof shape !== 'string' && mayBeNamed(node.name, shape[0]);
  }
  if (!CONSTRUCTORS.has(node.type)) return true;
  if (typeof shape === 'string') return node.type === 'atom' && node.value === shape;
  return (
    node.type === 'tuple' &&
    node.elements.length === shape.length &&
    node.elements.every((element, index) => mayHaveShape(element, shape[index] ?? 'Any', model))
  );
}

function mayBeNamed(record: string | undefined, tag: Shape | undefined): boolean {
  return typeof tag === 'string' && (tag === record || /^[A-Z]/.test(tag));
}

export function showShape(shape: Shape): string {
  return typeof shape === 'string' ? shape : `{${shape.map(showShape).join(', ')}}`;
}

/** `a, b or c` */
export function anyOf(choices: readonly string[]): string {
  return choices.length < 2
    ? choices.join('')
    : `${choices.slice(0, -1).join(', ')} or ${choices.at(-1) ?? ''}`;
}
