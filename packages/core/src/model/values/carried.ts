import type { Term } from '@erlint/syntax';
import { ANY, ofType, typeOf, type Shape } from './shape.js';

/** Forty variables, each a pair of the one before, must not make a shape that takes years to walk. */
const MAX_PARTS = 2000;

/** What a variable keeps of its value's shape: of cells, and of what is very large, only the type. */
export function carried(shape: Shape): Shape {
  if (shape.kind !== 'cons' && !isLarge(shape)) return shape;
  const type = typeOf(shape);
  return type ? ofType(type) : ANY;
}

function isLarge(shape: Shape): boolean {
  const parts: (Shape | Term)[] = [shape];
  let bytes = 0;
  for (const part of parts) {
    for (const inner of partsIn(part)) if (parts.push(inner) > MAX_PARTS) return true;
    if (!('kind' in part) && part.type === 'binary') bytes += part.bytes.length;
  }
  return bytes > MAX_PARTS;
}

function partsIn(part: Shape | Term): readonly (Shape | Term)[] {
  if ('elements' in part) return 'tail' in part && part.tail ? [...part.elements, part.tail] : part.elements;
  if ('kind' in part)
    return part.kind === 'constant' ? [part.term] : part.kind === 'cons' ? [part.head, part.tail] : [];
  return part.type === 'map' ? part.entries.flat() : [];
}
