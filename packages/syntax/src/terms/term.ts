/** An Erlang value: an attribute's value, a compiler option, an error descriptor. */
export type Term =
  | { readonly type: 'atom'; readonly value: string }
  | { readonly type: 'integer'; readonly value: bigint }
  | { readonly type: 'float'; readonly value: number }
  /** A list of characters that was written as a string. */
  | { readonly type: 'string'; readonly value: string }
  /** `tail` is present only in an improper list. */
  | { readonly type: 'list'; readonly elements: readonly Term[]; readonly tail?: Term }
  | { readonly type: 'tuple'; readonly elements: readonly Term[] }
  | { readonly type: 'map'; readonly entries: readonly (readonly [key: Term, value: Term])[] }
  /** The last byte is padded with zeros when `bitSize` is no multiple of eight. */
  | { readonly type: 'binary'; readonly bytes: Uint8Array; readonly bitSize: number }
  | { readonly type: 'fun'; readonly module: string; readonly name: string; readonly arity: number };

export const atom = (value: string): Term => ({ type: 'atom', value });
export const integer = (value: number | bigint): Term => ({ type: 'integer', value: BigInt(value) });
export const string = (value: string): Term => ({ type: 'string', value });
export const list = (elements: readonly Term[]): Term => ({ type: 'list', elements });
export const tuple = (...elements: Term[]): Term => ({ type: 'tuple', elements });
export const float = (value: number): Term => ({ type: 'float', value });
export const boolean = (value: boolean): Term => atom(String(value));

/** Whether the term is an atom with one of the names. */
export function isAtom(term: Term | undefined, ...names: string[]): boolean {
  return term?.type === 'atom' && names.includes(term.value);
}
