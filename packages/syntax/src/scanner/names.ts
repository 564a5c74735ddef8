import { Kind, KEYWORDS } from './kinds.js';

/** An atom, a variable or a keyword, which all its occurrences share. */
export interface Name {
  readonly text: string;
  /** `Kind.None` unless the name is a keyword. */
  readonly keyword: Kind;
}

const SLOT_BITS = 15;

/** A name evicts the one whose slot it takes, so memory stays bounded however long the process lives. */
const slots = new Array<Name | undefined>(1 << SLOT_BITS).fill(undefined);

export function extendHash(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x9e3779b1);
}

/** The name between two offsets, which is cut from the text only when it is new. */
export function nameAt(text: string, start: number, end: number, hash: number): Name {
  const slot = hash >>> (32 - SLOT_BITS);
  const known = slots[slot];
  if (known !== undefined && standsAt(known.text, text, start, end)) return known;
  const spelling = intern(text.slice(start, end));
  return (slots[slot] = { text: spelling, keyword: KEYWORDS.get(spelling) ?? Kind.None });
}

/**
 * The engine keeps one copy of each property key. That copy compares by address, and unlike a
 * slice it does not keep the whole file alive.
 */
export function intern(text: string): string {
  return Object.keys({ __proto__: null, [text]: 0 })[0] ?? text;
}

function standsAt(name: string, text: string, start: number, end: number): boolean {
  if (name.length !== end - start) return false;
  for (let index = 0; index < name.length; index++) {
    if (name.charCodeAt(index) !== text.charCodeAt(start + index)) return false;
  }
  return true;
}
