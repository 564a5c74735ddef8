import type { Expression, Model } from '@erlint/sdk';

/** The expression itself, or the one that it is a variable for. */
export function followed(node: Expression, model: Model): Expression {
  return model.boundTo(node) ?? node;
}

/** The length of a list whose every cell is written out. */
export function lengthOf(node: Expression, model: Model): number | undefined {
  const list = followed(node, model);
  if (list.type === 'string') return [...list.value].length;
  if (list.type !== 'list') return undefined;
  const more = list.tail ? lengthOf(list.tail, model) : 0;
  return more === undefined ? undefined : list.elements.length + more;
}
