import {
  listElements,
  prepend,
  type AtomLiteral,
  type Expression,
  type Segment,
  type Term,
} from '@erlint/syntax';

/** What is known of a value, or what a pattern asks of one. */
export type Shape =
  /** Nothing is known. As a pattern, it takes every value. */
  | { readonly kind: 'any' }
  /** There is no value: the code raises, or the pattern contradicts itself. An operation on constants has a `reason`. */
  | { readonly kind: 'none'; readonly reason?: Term }
  | { readonly kind: 'constant'; readonly term: Term }
  /** Of a record too. A tuple or a list of constants is a `constant`. */
  | { readonly kind: 'tuple'; readonly elements: readonly Shape[] }
  | { readonly kind: 'cons'; readonly head: Shape; readonly tail: Shape }
  /** Some value of the type. A fun's `arity` is there when it is known. */
  | { readonly kind: 'type'; readonly type: ValueType; readonly arity?: number }
  /** A map pattern. */
  | { readonly kind: 'map'; readonly entries: readonly ShapeEntry[] }
  /** A binary pattern. Its strings and whole-byte constants are split into bytes. */
  | { readonly kind: 'binary'; readonly pieces: readonly ShapePiece[] }
  /** A pattern that the model cannot look into, such as a record that is not defined. */
  | { readonly kind: 'opaque' };

/** A `list` may be improper, and a `binary` any bitstring. */
// prettier-ignore
export type ValueType =
  | 'atom' | 'boolean' | 'number' | 'integer' | 'float' | 'list' | 'tuple' | 'map' | 'binary' | 'fun' | 'pid'
  | 'reference';

export interface ShapeEntry {
  /** The same text for keys that are sure to be the same. */
  readonly id: string;
  readonly key: Expression;
  readonly value: Shape;
}

export interface ShapePiece {
  readonly segment: Segment;
  readonly layout: PieceLayout;
  readonly value: Shape;
}

export interface PieceLayout {
  /** The same text for pieces that are sure to read the same bits in the same way. */
  readonly id: string;
  /** `integer`, `float`, `binary`, `utf8`, `utf16` or `utf32`. */
  readonly type: string;
  readonly signed: boolean;
  /** `rest` takes all that is left. Absent where the width is not known. */
  readonly bits: number | 'rest' | undefined;
  /** What the width is a multiple of. */
  readonly unit: number;
}

export const ANY: Shape = { kind: 'any' };
export const NONE: Shape = { kind: 'none' };
export const OPAQUE: Shape = { kind: 'opaque' };
export const NIL: Shape = constant({ type: 'list', elements: [] });

export function constant(term: Term): Shape {
  return { kind: 'constant', term };
}

/** The atom `?NAME` stands where a macro was used that nobody knows. */
export function isUnknownMacro(node: AtomLiteral): boolean {
  return node.macro !== undefined && node.value.startsWith('?');
}

export function ofType(type: ValueType): Shape {
  return { kind: 'type', type };
}

export function termIn(shape: Shape): Term | undefined {
  return shape.kind === 'constant' ? shape.term : undefined;
}

export function termsIn(shapes: readonly Shape[]): Term[] | undefined {
  const terms: Term[] = [];
  for (const shape of shapes) {
    if (shape.kind !== 'constant') return undefined;
    terms.push(shape.term);
  }
  return terms;
}

export function tupleOf(elements: readonly Shape[]): Shape {
  const terms = termsIn(elements);
  return terms ? constant({ type: 'tuple', elements: terms }) : { kind: 'tuple', elements };
}

export function listOf(elements: readonly Shape[], tail: Shape): Shape {
  const [terms, rest] = [termsIn(elements), termIn(tail)];
  if (terms && rest) return constant(prepend(terms, rest));
  return elements.reduceRight((after, head) => ({ kind: 'cons', head, tail: after }), tail);
}

/** The elements of a tuple, or the head and tail of a list, be it a constant or not. */
export function partsOf(shape: Shape): { kind: 'tuple' | 'cons'; parts: readonly Shape[] } | undefined {
  if (shape.kind === 'tuple') return { kind: 'tuple', parts: shape.elements };
  if (shape.kind === 'cons') return { kind: 'cons', parts: [shape.head, shape.tail] };
  const term = termIn(shape);
  if (term?.type === 'tuple') return { kind: 'tuple', parts: term.elements.map(constant) };
  if (term?.type !== 'list' && term?.type !== 'string') return undefined;
  const [head, ...rest] = term.type === 'list' ? term.elements : (listElements(term) ?? []);
  const end = (term.type === 'list' ? term.tail : undefined) ?? { type: 'list', elements: [] };
  return head && { kind: 'cons', parts: [constant(head), constant(prepend(rest, end))] };
}

export function typeOf(shape: Shape): ValueType | undefined {
  switch (shape.kind) {
    case 'constant': {
      const { term } = shape;
      if (term.type === 'atom' && (term.value === 'true' || term.value === 'false')) return 'boolean';
      return term.type === 'string' ? 'list' : term.type;
    }
    case 'cons':
      return 'list';
    case 'type':
      return shape.type;
    case 'tuple':
    case 'map':
    case 'binary':
      return shape.kind;
    default:
      return undefined;
  }
}

const WIDER: Partial<Record<ValueType, ValueType>> = { boolean: 'atom', integer: 'number', float: 'number' };

/** The narrowest type that holds both. */
export function commonType(left: ValueType, right: ValueType): ValueType | undefined {
  if (left === right) return left;
  const wider = WIDER[left] ?? left;
  return wider === (WIDER[right] ?? right) ? wider : undefined;
}
