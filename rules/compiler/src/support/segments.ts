import type { Model, Segment, Shape, Term } from '@erlint/sdk';
import { constantOf } from './shapes.js';

type Piece = Extract<Shape, { kind: 'binary' }>['pieces'][number];

/** Why a segment of a pattern matches nothing. */
export interface SegmentFlaw {
  readonly kind: 'size' | 'type' | 'negative' | 'truncated' | 'unicode';
  readonly segment: Segment;
  readonly value: Term;
  readonly layout: Piece['layout'];
}

export function isPlainString({ value, size, specifiers }: Segment): boolean {
  return value.type === 'string' && !size && specifiers.length === 0;
}

/** The first such segment in the patterns. */
export function flawIn(shapes: readonly Shape[], model: Model): SegmentFlaw | undefined {
  for (const shape of shapes) {
    const flaw = flawInShape(shape, model);
    if (flaw) return flaw;
  }
  return undefined;
}

function flawInShape(shape: Shape, model: Model): SegmentFlaw | undefined {
  switch (shape.kind) {
    case 'tuple':
      return flawIn(shape.elements, model);
    case 'cons':
      return flawInShape(shape.head, model) ?? flawInShape(shape.tail, model);
    case 'map':
      return flawIn(
        shape.entries.map(({ value }) => value),
        model,
      );
    case 'binary':
      for (const piece of shape.pieces) {
        const flaw = flawOf(piece, model);
        if (flaw) return flaw;
      }
      return undefined;
    default:
      return undefined;
  }
}

function flawOf({ segment, layout, value: asked }: Piece, model: Model): SegmentFlaw | undefined {
  const size = segment.size && constantOf(segment.size, model);
  if (size && (size.type !== 'integer' || size.value < 0n))
    return { kind: 'size', segment, layout, value: size };
  // The characters of a plain string are run together before they are looked at.

  if (asked.kind !== 'constant' || isPlainString(segment)) return undefined;
  const kind = misfitOf(asked.term, layout);
  return kind && { kind, segment, layout, value: asked.term };
}

function misfitOf(term: Term, { type, bits, signed }: Piece['layout']): SegmentFlaw['kind'] | undefined {
  if (type === 'float') return term.type === 'float' ? undefined : 'type';
  if (term.type !== 'integer' || type === 'binary') return 'type';
  const { value } = term;
  if (type !== 'integer') return value < 0n || value > 0x10ffffn ? 'unicode' : undefined;
  if (!signed && value < 0n) return 'negative';
  if (typeof bits !== 'number' || bits > value.toString(2).length) return undefined;
  return (signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value)) === value
    ? undefined
    : 'truncated';
}
