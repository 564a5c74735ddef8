import { forEachChild, formatTerm, type Term, type WrittenNode } from '@erlint/syntax';

/** What every node has, and offsets that mean nothing without the text. */
const BOOKKEEPING = new Set([
  'type',
  'source',
  'start',
  'end',
  'at',
  'macro',
  'closeAt',
  'moduleAt',
  'lost',
  'salvage',
]);

export type Scalar = string | number | boolean | null;
export type Value = Scalar | Outline | readonly Value[] | { readonly [key: string]: Value };

/** A node as plain data, under the names that a rule sees. */
export class Outline {
  readonly type: string;
  readonly file: string;
  /** The compiler's position. */
  readonly line: number;
  readonly column: number | null;
  readonly range: readonly [start: number, end: number];
  /** The macro that the node came from. */
  readonly macro: string | undefined;
  readonly fields: ReadonlyMap<string, Value>;

  constructor(node: WrittenNode) {
    const { line, column = null } = node.source.position(node.at);
    this.type = node.type;
    this.file = node.source.path;
    this.line = line;
    this.column = column;
    this.range = [node.start, node.end];
    this.macro = node.macro?.name;
    this.fields = fieldsOf(node);
  }
}

function fieldsOf(node: WrittenNode): Map<string, Value> {
  const children = new Map<unknown, WrittenNode>();
  forEachChild(node, (child) => children.set(child, child));
  const term = termIn(node);
  const describe = (value: unknown): Value => {
    const child = children.get(value);
    if (child) return new Outline(child);
    if (node.type === 'raw' && value === node.tokens) return node.tokens.map(({ text }) => text);
    if (term && value === term) return formatTerm(term, 'unicode');
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return value;
    if (typeof value !== 'object' || value === null) return null;
    if (Array.isArray(value)) return value.map(describe);
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, describe(part)]));
  };
  const fields = Object.entries(node).filter(([key]) => !BOOKKEEPING.has(key));
  return new Map(fields.map(([key, value]) => [key, describe(value)]));
}

function termIn(node: WrittenNode): Term | undefined {
  if (node.type === 'attribute') return node.value;
  return node.type === 'problem' ? node.descriptor : undefined;
}
