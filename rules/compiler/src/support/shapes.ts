import { listElements, type Expression, type Model, type Shape, type Term } from '@erlint/sdk';

export const ANY: Shape = { kind: 'any' };

export function isAny({ kind }: Shape): boolean {
  return kind === 'any';
}

export function constantOf(node: Expression, model: Model): Term | undefined {
  const shape = model.shapeOf(node);
  return shape.kind === 'constant' ? shape.term : undefined;
}

/** The elements of a tuple, or the head and the tail of a list that has them. */
export function partsOf(shape: Shape): readonly Shape[] | undefined {
  if (shape.kind === 'tuple') return shape.elements;
  if (shape.kind === 'cons') return [shape.head, shape.tail];
  if (shape.kind !== 'constant') return undefined;
  const { term } = shape;
  if (term.type === 'tuple') return term.elements.map(constant);
  if (term.type !== 'list' && term.type !== 'string') return undefined;
  const [head, ...elements] = term.type === 'list' ? term.elements : (listElements(term) ?? []);
  const tail = term.type === 'list' ? term.tail : undefined;
  const rest: Term = tail && elements.length === 0 ? tail : { type: 'list', elements, ...(tail && { tail }) };
  return head && [constant(head), constant(rest)];
}

export function constant(term: Term): Shape {
  return { kind: 'constant', term };
}

/** The compiler knows constants, tuples and lists, and nothing of types. */
export function asCompilerKnows(shape: Shape): Shape {
  switch (shape.kind) {
    case 'constant':
      return shape;
    case 'tuple':
      return { kind: 'tuple', elements: shape.elements.map(asCompilerKnows) };
    case 'cons':
      return { kind: 'cons', head: asCompilerKnows(shape.head), tail: asCompilerKnows(shape.tail) };
    default:
      return ANY;
  }
}

/** Whether the compiler sees that the expression never returns. It goes on past an operation that must fail. */
export function neverReturns(node: Expression, model: Model): boolean {
  const shape = model.shapeOf(node);
  return shape.kind === 'none' && shape.reason === undefined;
}

export function isBuilt({ kind }: Shape): boolean {
  return kind === 'constant' || kind === 'tuple' || kind === 'cons';
}
