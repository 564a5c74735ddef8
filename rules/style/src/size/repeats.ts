import { forEachChild, type Span, type WrittenNode, type WrittenNodeOf } from '@erlint/sdk';
import { forEachMainPart } from './measure.js';
import { Shapes } from './shapes.js';

/** A node, or the clauses of one. */
interface Piece {
  /** The same for the same code. */
  readonly shape: number;
  readonly size: number;
  readonly span: Span;
  /** Those that are large enough to report. */
  readonly parts: readonly Piece[];
}

const NO_PARTS: readonly Piece[] = [];

/** Finds the code of a file that differs only in the names of its variables. */
export class Repeats {
  readonly #shapes = new Shapes();
  readonly #copies = new Map<number, Piece[]>();

  constructor(private readonly minSize: number) {}

  add(node: WrittenNode): void {
    this.#pieceOf(node);
  }

  /** The places of each repeat that is no part of a larger one. */
  outermost(): Span[][] {
    const repeats = [...this.#copies.values()].filter((copies) => copies.length > 1);
    const inner = new Set<number>();
    const waiting = repeats.flatMap(([first]) => first?.parts ?? []);
    for (let piece = waiting.pop(); piece; piece = waiting.pop()) {
      if (!inner.has(piece.shape)) waiting.push(...piece.parts);
      inner.add(piece.shape);
    }
    return repeats
      .filter(([first]) => first && !inner.has(first.shape))
      .map((copies) => copies.map(({ span }) => span));
  }

  #pieceOf(node: WrittenNode): Piece {
    if (node.type === 'var' || node.type === 'atom')
      return this.#record(this.#labelOf(node), NO_PARTS, 1, node);
    const parts: Piece[] = [];
    forEachMainPart(node, (part) => parts.push(this.#pieceOf(part)));
    if (node.type === 'list') return this.#cellsOf(node, parts);
    let shape = this.#labelOf(node);
    let next = 0;
    // What does not count towards the size still has to be the same.
    forEachChild(node, (child) => {
      const part = parts[next]?.span.start === child.start ? parts[next++] : undefined;
      shape = this.#shapes.ofPair(shape, part?.shape ?? this.#shapeOf(child));
    });
    if (node.type === 'case') parts.push(this.#clausesOf(node, parts.splice(1)));
    return this.#record(shape, parts, ownSize(node), node);
  }

  #shapeOf(node: WrittenNode): number {
    let shape = this.#labelOf(node);
    forEachChild(node, (child) => (shape = this.#shapes.ofPair(shape, this.#shapeOf(child))));
    return shape;
  }

  #labelOf(node: WrittenNode): number {
    return node.type === 'atom' ? this.#shapes.ofAtom(node.value) : this.#shapes.ofLabel(labelOf(node));
  }

  /** Lists that differ may still end alike. */
  #cellsOf({ source, start, end, tail }: WrittenNodeOf<'list'>, parts: Piece[]): Piece {
    const last =
      (tail && parts.pop()) ?? this.#record(this.#shapes.ofLabel('[]'), NO_PARTS, 1, { source, start, end });
    return parts.reduceRight((rest, head, index) => {
      const span = { source, start: index === 0 ? start : head.span.start, end };
      return this.#record(
        this.#shapes.ofPair(this.#shapes.ofPair(this.#shapes.ofLabel('[|]'), head.shape), rest.shape),
        [head, rest],
        1,
        span,
      );
    }, last);
  }

  #clausesOf(node: WrittenNode, clauses: readonly Piece[]): Piece {
    const shape = clauses.reduce(
      (earlier, clause) => this.#shapes.ofPair(earlier, clause.shape),
      this.#shapes.ofLabel('(of)'),
    );
    return this.#record(shape, clauses, 1, node);
  }

  #record(shape: number, parts: readonly Piece[], own: number, span: Span): Piece {
    let size = own;
    for (const part of parts) size += part.size;
    if (size < this.minSize) return { shape, size, span, parts: NO_PARTS };
    const piece = { shape, size, span, parts };
    const copies = this.#copies.get(shape);
    if (copies) copies.push(piece);
    else this.#copies.set(shape, [piece]);
    return piece;
  }
}

/** Sizes are Elvis's, which has a node for each section of a `case`, `try` or `receive`. */
function ownSize(node: WrittenNode): number {
  switch (node.type) {
    case 'try':
      return node.clauses.length > 0 ? 4 : 3;
    case 'receive':
      return node.timeout ? 3 : 2;
    case 'case':
    case 'listComprehension':
    case 'binaryComprehension':
    case 'mapComprehension':
      return 2;
    default:
      return 1;
  }
}

/** What a node says beyond its children. */
function labelOf(node: WrittenNode): string {
  switch (node.type) {
    case 'integer':
    case 'float':
    case 'char':
    case 'string':
    case 'localFun':
    case 'raw':
      return node.source.text.slice(node.start, node.end);
    case 'binaryOp':
    case 'unaryOp':
    case 'mapField':
      return `${node.type} ${node.operator}`;
    case 'function':
    case 'macroUse':
    case 'record':
    case 'recordUpdate':
    case 'recordAccess':
    case 'recordIndex':
      return `${node.type} ${node.name ?? ''}`;
    case 'list':
      return node.tail ? '[|]' : '[]';
    case 'segment':
      return `/${node.specifiers.map(({ name, value }) => `${name}:${value ?? ''}`).join()}`;
    case 'generator':
      return `<- ${node.kind} ${node.strict}`;
    case 'clause':
    case 'catchClause':
      return `-> ${node.guards.map(({ length }) => length).join()} ${node.body.length}`;
    default:
      return node.type;
  }
}
