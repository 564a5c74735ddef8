import type { Expression, MapField, Node, WrittenExpression, WrittenNode } from '@erlint/syntax';

/** `{key, Value}` or `key` in a list of options, or `key => Value` in a map. */
export interface Entry<Value = Expression, Whole = Expression | MapField> {
  /** Absent where it is no atom, as for a variable or a list's tail. Such an entry may be any option. */
  readonly key: string | undefined;
  /** Absent for an atom on its own. */
  readonly value: Value | undefined;
  readonly node: Whole;
}

type WrittenEntry = Entry<WrittenExpression, WrittenNode>;

/** The entries of a literal list or map, in their order. Any other node has none to tell. */
export function entriesOf(node: Node | undefined): Entry[] | undefined;
export function entriesOf(node: WrittenNode | undefined): WrittenEntry[] | undefined;
export function entriesOf(node: WrittenNode | undefined): WrittenEntry[] | undefined {
  if (node?.type === 'map') return node.fields.map(entryOf);
  if (node?.type === 'mapUpdate')
    return [...(entriesOf(node.base) ?? [unknown(node.base)]), ...node.fields.map(entryOf)];
  if (node?.type !== 'list') return undefined;
  const { elements, tail } = node;
  return [...elements.map(entryOf), ...(tail ? (entriesOf(tail) ?? [unknown(tail)]) : [])];
}

function entryOf(node: WrittenNode): WrittenEntry {
  if (node.type === 'atom') return { key: node.value, value: undefined, node };
  const [key, value] =
    node.type === 'mapField' ? [node.key, node.value] : node.type === 'tuple' ? node.elements : [];
  return key?.type === 'atom' ? { key: key.value, value, node } : { key: undefined, value, node };
}

function unknown(node: WrittenNode): WrittenEntry {
  return { key: undefined, value: undefined, node };
}
