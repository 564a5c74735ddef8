import { termsEqual } from '@erlint/syntax';
import { commonType, partsOf, typeOf, type Shape, type ShapePiece } from './shape.js';

/** True if the pattern takes every value of that shape, false if it takes none, and otherwise undefined. */
export function matchShape(pattern: Shape, value: Shape): boolean | undefined {
  if (pattern.kind === 'any') return true;
  if (pattern.kind === 'none') return false;
  if (pattern.kind === 'constant' && value.kind === 'constant') return termsEqual(pattern.term, value.term);
  const [wanted, given] = [typeOf(pattern), typeOf(value)];
  if (wanted === undefined || given === undefined) return undefined;
  if (value.kind === 'type') {
    const common = commonType(wanted, given);
    return common === given ? undefined : false;
  }
  if (wanted !== given) return false;
  if (pattern.kind === 'map' && value.kind === 'map') {
    const held = new Map(value.entries.map((entry) => [entry.id, entry.value]));
    return all(pattern.entries, ({ id, value: asked }) => {
      const part = held.get(id);
      return part && matchShape(asked, part);
    });
  }
  if (pattern.kind === 'binary' && value.kind === 'binary') return matchPieces(pattern, value);
  if (wanted !== 'tuple' && wanted !== 'list') return undefined;
  const [asked, held] = [partsOf(pattern)?.parts, partsOf(value)?.parts];
  if (!asked || asked.length !== held?.length) return false;
  return all(asked, (part, index) => matchShape(part, held[index] ?? part));
}

type BinaryShape = Extract<Shape, { kind: 'binary' }>;

function matchPieces({ pieces }: BinaryShape, { pieces: held }: BinaryShape): boolean | undefined {
  let result: boolean | undefined = true;
  for (const [index, { layout, value }] of pieces.entries()) {
    if (layout.bits === 'rest' && value.kind === 'any') {
      const divides = ({ layout: { bits, unit } }: ShapePiece): boolean =>
        (typeof bits === 'number' ? bits : unit) % layout.unit === 0;
      return held.slice(index).every(divides) ? result : undefined;
    }
    const other = held[index];
    if (other?.layout.id !== layout.id) return undefined;
    const outcome = matchShape(value, other.value);
    if (outcome === false) return false;
    result &&= outcome;
  }
  return pieces.length === held.length ? result : undefined;
}

function all<Part>(
  parts: readonly Part[],
  outcomeOf: (part: Part, index: number) => boolean | undefined,
): boolean | undefined {
  const outcomes = parts.map(outcomeOf);
  if (outcomes.includes(false)) return false;
  return outcomes.includes(undefined) ? undefined : true;
}
