import { Kind, KEYWORDS } from './kinds.js';

/*
 * A cache of atoms, variables and keywords, so that a name is cut from the text only when it is
 * new. A name evicts the one whose slot it takes, so memory stays bounded in a long-lived process.
 */

const SLOT_BITS = 14;
/** Spreads hashes evenly over the slots. */
const GOLDEN_RATIO = 0x9e3779b1;

/** The layout of a slot's record, which is small enough to be fetched from memory at once. */
const enum Layout {
  Length,
  Keyword,
  Characters,
  Size = 32,
}

const INLINE_CHARACTERS = Layout.Size - Layout.Characters;

const records = new Uint8Array(Layout.Size << SLOT_BITS);
const names = new Array<string>(1 << SLOT_BITS).fill('');

/** The slot of the name between two offsets. `codes` are the characters of `text`, and `hash` is of the name's. */
export function findName(text: string, codes: Uint8Array, start: number, end: number, hash: number): number {
  const slot = Math.imul(hash, GOLDEN_RATIO) >>> (32 - SLOT_BITS);
  const length = end - start;
  const isKnown =
    length <= INLINE_CHARACTERS
      ? holds(slot * Layout.Size, codes, start, length)
      : names[slot] === text.slice(start, end);
  if (!isKnown) store(slot, intern(text.slice(start, end)));
  return slot;
}

export function nameIn(slot: number): string {
  return names[slot] ?? '';
}

/** `Kind.None` unless the name is a keyword. */
export function keywordIn(slot: number): Kind {
  return records[slot * Layout.Size + Layout.Keyword] ?? Kind.None;
}

/**
 * The engine keeps one copy of each property key. That copy compares by address, and unlike a
 * slice it does not keep the whole file alive.
 */
export function intern(text: string): string {
  return Object.keys({ __proto__: null, [text]: 0 })[0] ?? text;
}

function holds(record: number, codes: Uint8Array, start: number, length: number): boolean {
  if (records[record + Layout.Length] !== length) return false;
  for (let index = 0; index < length; index++) {
    if (records[record + Layout.Characters + index] !== codes[start + index]) return false;
  }
  return true;
}

function store(slot: number, name: string): void {
  const record = slot * Layout.Size;
  names[slot] = name;
  records[record + Layout.Length] = name.length;
  records[record + Layout.Keyword] = KEYWORDS.get(name) ?? Kind.None;
  for (let index = 0; index < Math.min(name.length, INLINE_CHARACTERS); index++) {
    records[record + Layout.Characters + index] = name.charCodeAt(index);
  }
}
