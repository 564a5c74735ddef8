import { inspect } from 'node:util';
import { formatTerm, type Term } from '@erlint/syntax';
import {
  isLocation,
  readAnnotations,
  writeAnnotations,
  type Annotations,
  type Location,
} from '@erlint/syntax/abstract';

/** A collection of annotations. As in Erlang, it is a bare location when that is all there is to it. */
export type Anno = Location | Annotations;

const IS_VALID: Readonly<Record<keyof Annotations, (value: unknown) => boolean>> = {
  location: isLocation,
  endLocation: isLocation,
  file: (value) => typeof value === 'string',
  text: (value) => typeof value === 'string',
  generated: (value) => value === true,
  record: (value) => value === true,
};

function create(location: Location): Anno {
  if (!isLocation(location)) throw refusal('a line, or [line, column]', location);
  return location;
}

export { create as new };

export function isAnno(value: unknown): value is Anno {
  if (isLocation(value)) return true;
  if (typeof value !== 'object' || value === null || !('location' in value)) return false;
  const validators = new Map(Object.entries(IS_VALID));
  return Object.entries(value).every(([key, item]) => validators.get(key)?.(item));
}

export function location(anno: Anno): Location {
  return expand(anno).location;
}

export function line(anno: Anno): number {
  const place = location(anno);
  return typeof place === 'number' ? place : place[0];
}

export function column(anno: Anno): number | undefined {
  const place = location(anno);
  return typeof place === 'number' ? undefined : place[1];
}

/** Just past the end: as it was set, or else worked out from the text. */
export function endLocation(anno: Anno): Location | undefined {
  const annotations = expand(anno);
  if (annotations.endLocation !== undefined || annotations.text === undefined) return annotations.endLocation;
  const lines = annotations.text.split('\n');
  const endLine = line(anno) + lines.length - 1;
  const start = column(anno);
  if (start === undefined) return endLine;
  return [endLine, (lines.length === 1 ? start : 1) + [...(lines.at(-1) ?? '')].length];
}

export function file(anno: Anno): string | undefined {
  return expand(anno).file;
}

export function text(anno: Anno): string | undefined {
  return expand(anno).text;
}

export function generated(anno: Anno): boolean {
  return expand(anno).generated ?? false;
}

export function record(anno: Anno): boolean {
  return expand(anno).record ?? false;
}

export function setLocation(value: Location, anno: Anno): Anno {
  return set('location', value, anno);
}

/** Keeps the column. */
export function setLine(value: number, anno: Anno): Anno {
  const kept = column(anno);
  if (typeof value !== 'number') throw refusal('a line', value);
  return setLocation(kept === undefined ? value : [value, kept], anno);
}

export function setEndLocation(value: Location, anno: Anno): Anno {
  return set('endLocation', value, anno);
}

export function setFile(value: string, anno: Anno): Anno {
  return set('file', value, anno);
}

export function setText(value: string, anno: Anno): Anno {
  return set('text', value, anno);
}

export function setGenerated(value: boolean, anno: Anno): Anno {
  return setMark('generated', value, anno);
}

export function setRecord(value: boolean, anno: Anno): Anno {
  return setMark('record', value, anno);
}

/** The term that stands for the annotations in the abstract format. */
export function toTerm(anno: Anno): Term {
  return writeAnnotations(expand(anno));
}

export function fromTerm(term: Term): Anno {
  const annotations = readAnnotations(term);
  if (!annotations) throw new TypeError(`expected an annotation, found ${formatTerm(term)}`);
  return simplify(annotations);
}

function set(key: keyof Annotations, value: unknown, anno: Anno): Anno {
  if (!IS_VALID[key](value)) throw refusal(`a value for ${key}`, value);
  const annotations = expand(anno);
  // A new item goes first and a changed one keeps its place, which shows in `toTerm`.
  return simplify(key in annotations ? { ...annotations, [key]: value } : { [key]: value, ...annotations });
}

function setMark(key: 'generated' | 'record', value: unknown, anno: Anno): Anno {
  if (value !== false) return set(key, value, anno);
  const { [key]: _removed, ...others } = expand(anno);
  return simplify(others);
}

function expand(anno: Anno): Annotations {
  if (!isAnno(anno)) throw refusal('an annotation', anno);
  return isLocation(anno) ? { location: anno } : anno;
}

function simplify(annotations: Annotations): Anno {
  return Object.keys(annotations).length === 1 ? annotations.location : annotations;
}

function refusal(expected: string, found: unknown): TypeError {
  return new TypeError(`expected ${expected}, found ${inspect(found)}`);
}
