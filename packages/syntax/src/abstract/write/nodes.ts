import { atom, integer, list, tuple, type Term } from '../../terms/term.js';
import type { Located } from '../../tree/located.js';

export function locationOf({ source }: Located, offset: number): Term {
  const { line, column } = source.position(offset);
  return column === undefined ? integer(line) : tuple(integer(line), integer(column));
}

/** `{Tag, Location, Parts...}`, at the node's own position. */
export function node(tag: string, place: Located, ...parts: Term[]): Term {
  return nodeAt(tag, place, place.at, ...parts);
}

/** For a node of the abstract format that has none of its own in the tree. */
export function nodeAt(tag: string, within: Located, offset: number, ...parts: Term[]): Term {
  return tuple(atom(tag), locationOf(within, offset), ...parts);
}

export function listOf<Item>(items: readonly Item[], write: (item: Item) => Term): Term {
  return list(items.map((item) => write(item)));
}
