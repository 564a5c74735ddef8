import { listElements, textOf } from '../terms/lists.js';
import { atom, boolean, integer, list, string, tuple, type Term } from '../terms/term.js';

/** A line, or a line and a column. */
export type Location = number | readonly [line: number, column: number];

/** What `erl_anno` can say of a piece of code. */
export interface Annotations {
  readonly location: Location;
  readonly endLocation?: Location;
  readonly file?: string;
  readonly generated?: true;
  readonly record?: true;
  readonly text?: string;
}

export function isLocation(value: unknown): value is Location {
  const isAtLeast = (least: number, number: unknown): boolean =>
    typeof number === 'number' && Number.isSafeInteger(number) && number >= least;
  if (!Array.isArray(value)) return isAtLeast(0, value);
  return value.length === 2 && isAtLeast(0, value[0]) && isAtLeast(1, value[1]);
}

export function writeLocation(location: Location): Term {
  return typeof location === 'number' ? integer(location) : tuple(...location.map(integer));
}

export function readLocation(term: Term): Location | undefined {
  const numberOf = (part: Term): number | undefined =>
    part.type === 'integer' ? Number(part.value) : undefined;
  const location = term.type === 'tuple' ? term.elements.map(numberOf) : numberOf(term);
  return isLocation(location) ? location : undefined;
}

/** A bare location when there is no more to say, else a list of pairs in the order of the keys. */
export function writeAnnotations(annotations: Annotations): Term {
  const { location, endLocation, file, generated, record, text } = annotations;
  const items: Record<string, Term | undefined> = {
    location: item('location', writeLocation(location)),
    endLocation: endLocation === undefined ? undefined : item('end_location', writeLocation(endLocation)),
    file: file === undefined ? undefined : item('file', string(file)),
    generated: generated && item('generated', boolean(true)),
    record: record && item('record', boolean(true)),
    text: text === undefined ? undefined : item('text', string(text)),
  };
  const written = Object.keys(annotations).flatMap((key) => items[key] ?? []);
  return written.length === 1 ? writeLocation(location) : list(written);
}

export function readAnnotations(term: Term): Annotations | undefined {
  // Before OTP 19, a negative line marked generated code.
  if (term.type === 'integer' && term.value < 0n) {
    const location = readLocation(integer(-term.value));
    return location === undefined ? undefined : { generated: true, location };
  }
  const bare = readLocation(term);
  if (bare !== undefined) return { location: bare };
  let found: Partial<Annotations> = {};
  for (const element of listElements(term) ?? []) {
    const read = readItem(element);
    if (!read) return undefined;
    // The first mention of a key holds, and keeps its place.
    found = { ...found, ...read, ...found };
  }
  return found.location === undefined ? undefined : { ...found, location: found.location };
}

function item(key: string, value: Term): Term {
  return tuple(atom(key), value);
}

function readItem(term: Term): Partial<Annotations> | undefined {
  const [key, value, extra] = term.type === 'tuple' ? term.elements : [];
  if (key?.type !== 'atom' || !value || extra) return undefined;
  const location = readLocation(value);
  const text = textOf(value);
  switch (key.value) {
    case 'location':
      return location === undefined ? undefined : { location };
    case 'end_location':
      return location === undefined ? undefined : { endLocation: location };
    case 'file': {
      const file = readFileName(value);
      return file === undefined ? undefined : { file };
    }
    case 'text':
      return text === undefined ? undefined : { text };
    case 'generated':
    case 'record':
      return value.type === 'atom' && value.value === 'true' ? { [key.value]: true } : undefined;
    default:
      return undefined;
  }
}

export function readFileName(term: Term): string | undefined {
  return term.type === 'binary' ? Buffer.from(term.bytes).toString() : textOf(term);
}
