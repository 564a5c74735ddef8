import type { Shape } from '@erlint/sdk';

/**
 * A value as documentation writes it: an atom, a type such as `list()`, a capitalised name for anything,
 * or a tuple of these, as in `['reply', 'Reply', 'State']`.
 */
export type Outline = string | readonly Outline[];

const TYPES = ['boolean', 'integer', 'list', 'tuple', 'map', 'binary', 'pid'] as const;

export function shapeOfOutline(outline: Outline): Shape {
  if (typeof outline !== 'string') return { kind: 'tuple', elements: outline.map(shapeOfOutline) };
  if (/^[A-Z]/.test(outline)) return { kind: 'any' };
  const type = TYPES.find((name) => outline === `${name}()`);
  return type ? { kind: 'type', type } : { kind: 'constant', term: { type: 'atom', value: outline } };
}

export function showOutline(outline: Outline): string {
  return typeof outline === 'string' ? outline : `{${outline.map(showOutline).join(', ')}}`;
}
