import { atom, foldConstant, integer, listElements, string, type Expression } from '@erlint/syntax';
import type { RecordInfo } from '../record-facts.js';
import { idOf, piecesOf } from './binary-pieces.js';
import { matchShape } from './match-shape.js';
import { indexOfField, slotsOf, tupleRecord } from './record-slots.js';
import {
  ANY,
  constant,
  isUnknownMacro,
  listOf,
  NIL,
  NONE,
  OPAQUE,
  partsOf,
  termIn,
  tupleOf,
  type Shape,
  type ShapeEntry,
} from './shape.js';

/** What patterns ask of a value. Every variable counts as taking anything. */
export class PatternShapes {
  constructor(
    private readonly records: ReadonlyMap<string, RecordInfo>,
    /** For the keys of maps and the sizes of segments, which are expressions. */
    private readonly shapeOf: (node: Expression) => Shape,
  ) {}

  readonly of = (node: Expression): Shape => {
    switch (node.type) {
      case 'var':
        return ANY;
      case 'atom':
        return isUnknownMacro(node) ? OPAQUE : constant(atom(node.value));
      case 'string':
        return constant(string(node.value));
      case 'tuple':
        return whole(node.elements.map(this.of), tupleOf);
      case 'list':
        return this.prefixed(node.elements.map(this.of), node.tail);
      case 'match':
        return both(this.of(node.left), this.of(node.right));
      case 'record': {
        const record = tupleRecord(node, this.records);
        const fields = record && slotsOf(node, record)?.map((slot) => (slot ? this.of(slot) : ANY));
        return record && fields ? whole([constant(atom(record.name)), ...fields], tupleOf) : OPAQUE;
      }
      case 'recordIndex': {
        const record = tupleRecord(node, this.records);
        const index = record && indexOfField(node.field.value, record);
        return index ? constant(integer(index)) : OPAQUE;
      }
      case 'map':
        return mapWith(
          node.fields.map(({ key, value }) => ({
            id: idOf(key, this.shapeOf(key)),
            key,
            value: this.of(value),
          })),
        );
      case 'binary': {
        const pieces = node.segments.flatMap((segment) =>
          piecesOf(segment, this.of(segment.value), segment.size && this.shapeOf(segment.size)),
        );
        return { kind: 'binary', pieces };
      }
      default: {
        if (node.type === 'binaryOp' && node.operator === '++') {
          const prefix = termIn(this.of(node.left));
          const elements = prefix && listElements(prefix);
          return elements ? this.prefixed(elements.map(constant), node.right) : OPAQUE;
        }
        const term = foldConstant(node);
        return term ? constant(term) : OPAQUE;
      }
    }
  };

  /** Tells `bind` what each variable of the pattern takes from a value of this shape. */
  distribute(node: Expression, value: Shape, bind: (variable: Expression, part: Shape) => void): void {
    if (node.type === 'var') {
      bind(node, value);
    } else if (node.type === 'match') {
      this.distribute(node.left, value, bind);
      this.distribute(node.right, value, bind);
    } else if (node.type === 'list') {
      let rest = value;
      for (const element of node.elements) {
        const split = partsOf(rest);
        if (split?.kind !== 'cons') return;
        this.distribute(element, split.parts[0] ?? ANY, bind);
        rest = split.parts[1] ?? ANY;
      }
      if (node.tail) this.distribute(node.tail, rest, bind);
    } else if (node.type === 'tuple' || node.type === 'record') {
      const record = node.type === 'record' ? tupleRecord(node, this.records) : undefined;
      const slots =
        node.type === 'tuple' ? node.elements : [undefined, ...((record && slotsOf(node, record)) ?? [])];
      const split = partsOf(value);
      if (split?.kind !== 'tuple' || split.parts.length !== slots.length) return;
      slots.forEach((slot, index) => {
        if (slot) this.distribute(slot, split.parts[index] ?? ANY, bind);
      });
    }
  }

  private prefixed(elements: readonly Shape[], tail: Expression | undefined): Shape {
    const rest = tail ? this.of(tail) : NIL;
    return rest.kind === 'none' ? NONE : whole(elements, (parts) => listOf(parts, rest));
  }
}

/** A pattern with a part that matches nothing matches nothing. */
function whole(parts: readonly Shape[], build: (parts: readonly Shape[]) => Shape): Shape {
  return parts.includes(NONE) ? NONE : build(parts);
}

function mapWith(written: readonly ShapeEntry[]): Shape {
  const byKey = new Map<string, ShapeEntry>();
  for (const entry of written) {
    const earlier = byKey.get(entry.id);
    byKey.set(entry.id, earlier ? { ...earlier, value: both(earlier.value, entry.value) } : entry);
  }
  const entries = [...byKey.values()];
  return entries.some(({ value }) => value === NONE) ? NONE : { kind: 'map', entries };
}

/** What `Left = Right` asks of a value. */
function both(left: Shape, right: Shape): Shape {
  if (left.kind === 'any' || right.kind === 'none') return right;
  if (right.kind === 'any' || left.kind === 'none') return left;
  if (left.kind === 'map' && right.kind === 'map') return mapWith([...left.entries, ...right.entries]);
  if (left.kind === 'opaque' || right.kind === 'opaque') return OPAQUE;
  if (left.kind === 'binary' && right.kind === 'binary') return OPAQUE;
  const [first, second] = [partsOf(left), partsOf(right)];
  if (!first || !second) return matchShape(left, right) === true ? left : NONE;
  if (first.kind !== second.kind || first.parts.length !== second.parts.length) return NONE;
  const parts = first.parts.map((part, index) => both(part, second.parts[index] ?? ANY));
  return whole(parts, first.kind === 'tuple' ? tupleOf : ([head = ANY, tail = ANY]) => listOf([head], tail));
}
