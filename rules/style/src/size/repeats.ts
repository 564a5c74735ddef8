import { forEachChild, type Span, type WrittenNode, type WrittenNodeOf } from '@erlint/sdk';
import { forEachMainPart } from './measure.js';

/** A node, or the clauses of one. */
interface Piece {
  /** The same for the same code. */
  readonly shape: number;
  readonly size: number;
  readonly span: Span;
  /** Those that are large enough to report. */
  readonly parts: readonly Piece[];
}

/** Finds the code of a file that differs only in the names of its variables. */
export class Repeats {
  readonly #shapes = new Map<string, number>();
  readonly #copies = new Map<number, Piece[]>();

  constructor(private readonly minSize: number) {}

  add(node: WrittenNode): void {
    this.#pieceOf(node, true);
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

  /** Code that does not count towards the size of what it is in still has to be the same. */
  #pieceOf(node: WrittenNode, counts: boolean): Piece {
    const main: WrittenNode[] = [];
    if (counts) forEachMainPart(node, (part) => main.push(part));
    const parts: Piece[] = [];
    let [key, next] = [labelOf(node), 0];
    forEachChild(node, (child) => {
      const isMain = child === main[next];
      const piece = this.#pieceOf(child, isMain);
      key += ` ${piece.shape}`;
      if (isMain) next = parts.push(piece);
    });
    if (counts && node.type === 'case') parts.push(this.#clausesOf(node, parts.splice(1)));
    if (counts && node.type === 'list') return this.#cellsOf(node, parts);
    return this.#record(key, parts, ownSize(node), node, counts);
  }

  /** Lists that differ may still end alike. */
  #cellsOf({ source, start, end, tail }: WrittenNodeOf<'list'>, parts: Piece[]): Piece {
    const last = (tail && parts.pop()) ?? this.#record('[]', [], 1, { source, start, end }, true);
    return parts.reduceRight((rest, head, index) => {
      const span = { source, start: index === 0 ? start : head.span.start, end };
      return this.#record(`${head.shape}|${rest.shape}`, [head, rest], 1, span, true);
    }, last);
  }

  #clausesOf(node: WrittenNode, clauses: readonly Piece[]): Piece {
    return this.#record(`of ${clauses.map(({ shape }) => shape).join(' ')}`, clauses, 1, node, true);
  }

  #record(key: string, parts: readonly Piece[], own: number, span: Span, counts: boolean): Piece {
    let shape = this.#shapes.get(key);
    if (shape === undefined) this.#shapes.set(key, (shape = this.#shapes.size));
    const size = parts.reduce((sum, part) => sum + part.size, own);
    if (!counts || size < this.minSize) return { shape, size, span, parts: [] };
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
    case 'atom':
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
      return `(${node.type})`;
  }
}
