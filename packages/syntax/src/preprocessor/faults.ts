import { Fault, tagged, type Place } from '../problems/fault.js';
import { isName, Kind, spellingOf } from '../scanner/kinds.js';
import type { TokenList } from '../scanner/token-list.js';
import { formatTerm } from '../terms/format.js';
import { atom, float, integer, list, string, type Term } from '../terms/term.js';

/** The index of the first token after a directive's name. */
export const AFTER_NAME = 2;

/** A kind of token, an atom or a variable, or one or more strings that count as one. */
export type Expected = Kind | 'name' | 'strings';

export function eppFault(place: Place, tag: string, ...args: Term[]): Fault {
  return new Fault('epp', args.length === 0 ? atom(tag) : tagged(tag, ...args), place);
}

export function malformed(place: Place, directive: string): Fault {
  return eppFault(place, 'bad', atom(directive));
}

export function arityTerm(arity: number | undefined): Term {
  return arity === undefined ? atom('none') : integer(arity);
}

/** The compiler's way to show a `?` and the token after it that is no name: `[$?, "'('"]`. */
export function badUseTerm(tokens: TokenList, index: number): Term {
  return list([integer('?'.charCodeAt(0)), string(formatTerm(symbolOf(tokens, index)))]);
}

function symbolOf(tokens: TokenList, index: number): Term {
  const kind = tokens.kind(index);
  if (kind === Kind.Integer) return integer(tokens.integer(index));
  if (kind === Kind.Char) return integer(tokens.number(index));
  if (kind === Kind.Float) return float(tokens.number(index));
  if (kind === Kind.String) return string(tokens.text(index));
  return atom(kind === Kind.Dot ? 'dot' : (spellingOf(kind) ?? tokens.text(index)));
}

/** Checks what follows a directive's name, and blames the first token that does not fit. */
export function expectShape(tokens: TokenList, directive: string, shape: readonly Expected[]): void {
  const mismatch = findMismatch(tokens, shape);
  if (mismatch) throw malformed(mismatch, directive);
}

export function findMismatch(tokens: TokenList, shape: readonly Expected[]): Place | undefined {
  let previous = AFTER_NAME - 1;
  let index = AFTER_NAME;
  for (const expected of shape) {
    const kind = tokens.kind(index);
    const fits =
      expected === 'name' ? isName(kind) : kind === (expected === 'strings' ? Kind.String : expected);
    if (!fits) return tokens.place(kind === Kind.None ? previous : index);
    previous = index;
    index = expected === 'strings' ? stringsAt(tokens, index).next : index + 1;
  }
  return undefined;
}

/** The text of adjacent strings, and the index of the token after them. */
export function stringsAt(tokens: TokenList, index: number): { text: string; next: number } {
  let text = '';
  let next = index;
  while (tokens.kind(next) === Kind.String) text += tokens.text(next++);
  return { text, next };
}
