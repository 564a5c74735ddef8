import type { Place } from '../problems/fault.js';
import type { MacroUse } from '../written.js';
import { Kind } from './kinds.js';

/** A name or a string's text, an integer, or a float or a character's code. */
export type TokenValue = string | bigint | number | undefined;

const enum Field {
  Kind,
  Start,
  End,
  At,
  /** Counts into `uses` from 1. Zero is a token that no macro supplied. */
  Use,
  Count,
}

interface Storage {
  readonly fields: Int32Array;
  readonly values: TokenValue[];
}

const INITIAL_CAPACITY = 64;
const MAX_SPARE_CAPACITY = 100_000;

/** Left by lists that are done with, so that a module does not grow its own from nothing. */
const spares: Storage[] = [];

/** The tokens of one form, without an object for each. A list is cleared and used again for the next form. */
export class TokenList {
  length = 0;
  /** The most tokens that it has held. */
  private reach = 0;
  private fields: Int32Array;
  private readonly values: TokenValue[];

  /** Lists that pass tokens to each other share their `uses`. */
  constructor(
    readonly uses: MacroUse[] = [],
    storage?: Storage,
  ) {
    this.fields = storage?.fields ?? new Int32Array(INITIAL_CAPACITY * Field.Count);
    this.values = storage?.values ?? [undefined];
  }

  /** A list for a whole module, which is to be released afterwards. */
  static borrow(uses?: MacroUse[]): TokenList {
    return new TokenList(uses, spares.pop());
  }

  /** Leaves the list's memory to another. It must not be used again. */
  release(): void {
    const { fields, values } = this;
    this.clear();
    if (values.length > MAX_SPARE_CAPACITY) return;
    spares.push({
      fields: fields.fill(0, 0, this.reach * Field.Count),
      values: values.fill(undefined, 0, this.reach),
    });
  }

  clear(): void {
    this.reach = Math.max(this.reach, this.length);
    this.length = 0;
  }

  push(kind: Kind, value: TokenValue, start: number, end: number, at: number = start, use: number = 0): void {
    const base = this.length * Field.Count;
    if (base === this.fields.length) this.grow();
    const { fields } = this;
    fields[base + Field.Kind] = kind;
    fields[base + Field.Start] = start;
    fields[base + Field.End] = end;
    fields[base + Field.At] = at;
    fields[base + Field.Use] = use;
    this.values[this.length++] = value;
  }

  /** Adds the tokens of another list, up to but not including `end`. */
  copy(from: TokenList, first: number, end: number): void {
    while ((this.length + end - first) * Field.Count > this.fields.length) this.grow();
    const { fields, values } = this;
    const shift = (this.length - first) * Field.Count;
    for (let field = first * Field.Count; field < end * Field.Count; field++)
      fields[field + shift] = from.fields[field] ?? 0;
    for (let index = first; index < end; index++) values[this.length++] = from.values[index];
  }

  /** The first token of a kind from `first` on, or `end` if none comes before that. */
  find(kind: Kind, first: number, end: number): number {
    let index = first;
    while (index < end && this.fields[index * Field.Count + Field.Kind] !== kind) index++;
    return index;
  }

  replace(index: number, kind: Kind, value: TokenValue): void {
    this.fields[index * Field.Count + Field.Kind] = kind;
    this.values[index] = value;
  }

  kind(index: number): Kind {
    return index < this.length ? (this.fields[index * Field.Count + Field.Kind] ?? Kind.None) : Kind.None;
  }

  start(index: number): number {
    return this.fields[index * Field.Count + Field.Start] ?? 0;
  }

  end(index: number): number {
    return this.fields[index * Field.Count + Field.End] ?? 0;
  }

  at(index: number): number {
    return this.fields[index * Field.Count + Field.At] ?? 0;
  }

  use(index: number): number {
    return this.fields[index * Field.Count + Field.Use] ?? 0;
  }

  macro(index: number): MacroUse | undefined {
    const use = this.fields[index * Field.Count + Field.Use] ?? 0;
    return use === 0 ? undefined : this.uses[use - 1];
  }

  value(index: number): TokenValue {
    return this.values[index];
  }

  /** Of an atom, a variable, a keyword, a string or part of a sigil. */
  text(index: number): string {
    const value = this.values[index];
    return typeof value === 'string' ? value : '';
  }

  integer(index: number): bigint {
    const value = this.values[index];
    return typeof value === 'bigint' ? value : 0n;
  }

  /** Of a float, a character or an integer. */
  number(index: number): number {
    return Number(this.values[index]);
  }

  isAtom(index: number, name: string): boolean {
    return this.kind(index) === Kind.Atom && this.values[index] === name;
  }

  /** Past the end, this is the last token, which is where the compiler reports an unfinished form. */
  place(index: number): Place {
    const token = Math.max(Math.min(index, this.length - 1), 0);
    return { start: this.start(token), end: this.end(token), at: this.at(token), macro: this.macro(token) };
  }

  private grow(): void {
    const fields = new Int32Array(this.fields.length * 2);
    fields.set(this.fields);
    this.fields = fields;
  }
}
