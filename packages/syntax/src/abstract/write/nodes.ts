import { NO_POSITION } from '../../problems/fault.js';
import { atom, integer, list, string, tuple, type Term } from '../../terms/term.js';
import type { Located } from '../../tree/located.js';

/** The compiler keeps the text of these, to know later that they were quoted. */
const QUOTED_KEYWORDS = ["'maybe'", "'else'"];

export function locationOf({ source }: Located, offset: number): Term {
  if (offset === NO_POSITION) return atom('none');
  const { line, column } = source.position(offset);
  return column === undefined ? integer(line) : tuple(integer(line), integer(column));
}

/** `{Tag, Location, Parts...}`, at the node's own position. */
export function node(tag: string, place: Located, ...parts: Term[]): Term {
  return nodeAt(tag, place, place.at, ...parts);
}

/** For a node of the abstract format that has none of its own in the tree. */
export function nodeAt(tag: string, within: Located, offset: number, ...parts: Term[]): Term {
  return tuple(atom(tag), annotationOf(within, offset), ...parts);
}

function annotationOf(within: Located, offset: number): Term {
  const location = locationOf(within, offset);
  const text = QUOTED_KEYWORDS.find((keyword) => within.source.text.startsWith(keyword, offset));
  if (text === undefined) return location;
  return list([tuple(atom('text'), string(text)), tuple(atom('location'), location)]);
}

export function listOf<Item>(items: readonly Item[], write: (item: Item) => Term): Term {
  return list(items.map((item) => write(item)));
}
