import { nearestName } from '@erlint/sdk';
import { formatTerm, listElements, textOf, type Term } from '@erlint/syntax';

/** Something in a configuration that Elvis would refuse too. */
export class Mistake extends Error {
  constructor(
    readonly term: Term,
    message: string,
  ) {
    super(message);
  }
}

/** Throws a `Mistake` for a term of the wrong shape. */
export type Reader<Value> = (term: Term) => Value;

const LONGEST_ECHO = 40;

export function expected(what: string, term: Term): never {
  const found = formatTerm(term);
  const echo = found.length > LONGEST_ECHO ? `${found.slice(0, LONGEST_ECHO)}...` : found;
  throw new Mistake(term, `expected ${what}, found ${echo}`);
}

export function unknownName(kind: string, name: string, known: Iterable<string>): string {
  const meant = nearestName(name, [...known]);
  return `unknown ${kind} ${name}${meant === undefined ? '' : `; did you mean ${meant}?`}`;
}

export const readAtom: Reader<string> = (term) =>
  term.type === 'atom' ? term.value : expected('an atom', term);

export const readText: Reader<string> = (term) => {
  if (term.type === 'binary') return new TextDecoder().decode(term.bytes);
  return (term.type === 'atom' ? undefined : textOf(term)) ?? expected('a string', term);
};

export const readCount: Reader<number> = (term) =>
  term.type === 'integer' && term.value >= 0 ? Number(term.value) : expected('a whole number', term);

export const readNumber: Reader<number> = (term) => (term.type === 'float' ? term.value : readCount(term));

export function readChoice<Value>(choices: Readonly<Record<string, Value>>): Reader<Value> {
  return (term) =>
    Object.entries(choices).find(([name]) => term.type === 'atom' && term.value === name)?.[1] ??
    expected(`one of ${Object.keys(choices).join(', ')}`, term);
}

export function readOneOf(...names: string[]): Reader<string> {
  return readChoice(Object.fromEntries(names.map((name) => [name, name])));
}

export const readBoolean = readChoice({ true: true, false: false });

export function readList<Value>(readElement: Reader<Value>): Reader<Value[]> {
  return (term) => {
    const elements = term.type === 'string' && term.value !== '' ? undefined : listElements(term);
    return (elements ?? expected('a list', term)).map((element) => readElement(element));
  };
}

export const readTerms = readList((term) => term);

export interface Entry {
  readonly name: string;
  readonly key: Term;
  readonly value: Term;
}

export const readMap: Reader<Entry[]> = (term) =>
  term.type === 'map'
    ? term.entries.map(([key, value]) => ({ name: readAtom(key), key, value }))
    : expected('a map', term);

export function pairOf(term: Term): Entry | undefined {
  const [key, value, extra] = term.type === 'tuple' ? term.elements : [];
  return key?.type === 'atom' && value && !extra ? { name: key.value, key, value } : undefined;
}

/** A module, a function and an arity. `*` stands for any, and for those left out. */
export const readFunction: Reader<[module: string, name: string, arity: string]> = (term) => {
  const [module, name, arity, extra] = term.type === 'tuple' ? term.elements : [term];
  if (module?.type !== 'atom' || extra) expected('Module, {Module, Name} or {Module, Name, Arity}', term);
  const part = (value: Term | undefined, read: Reader<string | number>): string =>
    value === undefined || (value.type === 'atom' && value.value === '_') ? '*' : String(read(value));
  return [part(module, readAtom), part(name, readAtom), part(arity, readCount)];
};
