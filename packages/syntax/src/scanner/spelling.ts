import { formatTerm } from '../terms/format.js';
import { quoteAtom, quoteString } from '../terms/quote.js';
import { float } from '../terms/term.js';
import { Kind, spellingOf } from './kinds.js';
import type { TokenList } from './token-list.js';

/** A token as `??Argument` writes it: by its value, so that `16#10` is `16`. */
export function spellToken(tokens: TokenList, index: number): string {
  const kind = tokens.kind(index);
  switch (kind) {
    case Kind.Atom:
    case Kind.SigilPrefix:
      return quoteAtom(tokens.text(index));
    case Kind.SigilSuffix:
      return `[${Array.from(tokens.text(index), (character) => character.charCodeAt(0)).join(',')}]`;
    case Kind.String:
      return quoteString(tokens.text(index));
    case Kind.Integer:
      return tokens.integer(index).toString();
    case Kind.Float:
      return formatTerm(float(tokens.number(index)));
    case Kind.Char:
      return spellChar(String.fromCodePoint(tokens.number(index)));
    default:
      return spellingOf(kind) ?? tokens.text(index);
  }
}

function spellChar(character: string): string {
  if (character === ' ') return '$\\s';
  return `$${character === '"' ? character : quoteString(character).slice(1, -1)}`;
}
