import { LIMITS } from '../limits.js';
import { Fault, LimitFault, placeAt, tagged } from '../problems/fault.js';
import type { Syntax } from '../releases.js';
import { atom, type Term } from '../terms/term.js';
import { Category, CATEGORIES, Code, isBlank, isNoncharacter, skipWhile, widthOf } from './characters.js';
import { isMaybeKeyword, Kind } from './kinds.js';
import { findName, keywordIn, nameIn } from './names.js';
import { scanNumber } from './numbers.js';
import { scanChar, scanQuotedAtom, scanSigil, scanString } from './strings.js';
import { PUNCTUATION, symbolAt, symbolTableOf, type SymbolTable } from './symbols.js';
import type { TokenList } from './token-list.js';

export const MAX_NAME_LENGTH = 255;
/** Keeps a hash among the integers that the engine need not allocate. */
const HASH_MASK = 0x1ffffff;

/** Turns text into tokens, a form at a time. */
export class Scanner {
  position = 0;
  /** Whether `maybe` and `else` are keywords, which can change between two forms. */
  hasMaybe = true;
  /** Whether the form has a `?`, without which it needs no expansion. */
  hasMacros = false;
  /** After some faults the compiler counts on from this offset, which is not where it goes on reading. */
  countsFrom: number | undefined = undefined;
  /** Whether the last fault is one that the compiler's scanner does not survive. */
  hasCrashed = false;
  /** Is told of each comment. */
  onComment: ((start: number, end: number) => void) | undefined = undefined;
  private readonly symbols: SymbolTable;
  readonly hasNoncharacters: boolean;

  /** `codes` are the text's characters, which are quicker to read as bytes. */
  constructor(
    readonly text: string,
    readonly syntax: Syntax,
    readonly tokens: TokenList,
    private readonly codes: Uint8Array = codesOf(text),
  ) {
    this.symbols = symbolTableOf(syntax);
    this.hasNoncharacters = text.includes('\ufffe') || text.includes('\uffff');
  }

  /**
   * Reads as far as a full stop, and tells whether there was any token. After a fault the next
   * form starts just past the bad token, as in the compiler.
   */
  scanForm(): boolean {
    const { codes, tokens } = this;
    const { length } = this.text;
    tokens.clear();
    this.hasMacros = false;
    this.countsFrom = undefined;
    const maxTokens = LIMITS.tokens;
    let position = this.position;
    while (position < length) {
      const code = codes[position] ?? 0;
      const category = CATEGORIES[code] ?? Category.Other;
      if (category === Category.Blank) {
        position++;
        continue;
      }
      if (category <= Category.Upper) {
        position = this.scanName(position, category === Category.Lower ? Kind.Atom : Kind.Variable);
      } else if (category === Category.Punctuation) {
        tokens.push(PUNCTUATION[code] ?? Kind.None, undefined, position, ++position);
      } else if (code === Code.Period && this.scanDot(position)) {
        return true;
      } else {
        position = category === Category.Digit ? scanNumber(this, position) : this.scanOther(position, code);
      }
      if (tokens.length > maxTokens) throw new LimitFault('tokens', placeAt(position));
    }
    this.position = position;
    return tokens.length > 0;
  }

  /** Reports a fault at `at`, and goes on from `resume` when it is asked for another form. */
  fail(descriptor: Term, at: number, resume: number): never {
    this.position = resume;
    throw new Fault('erl_scan', descriptor, placeAt(at, resume));
  }

  illegal(what: string, at: number, resume: number): never {
    return this.fail(tagged('illegal', atom(what)), at, resume);
  }

  /** The character at an offset, or -1 past the end. */
  codeAt(offset: number): number {
    return offset < this.text.length ? this.text.charCodeAt(offset) : -1;
  }

  private scanName(start: number, kind: Kind): number {
    const { codes } = this;
    let end = start;
    let hash = 0;
    for (; ; end++) {
      const code = codes[end] ?? 0;
      if ((CATEGORIES[code] ?? Category.Other) > Category.At) break;
      hash = ((hash << 5) - hash + code) & HASH_MASK;
    }
    if (end - start > MAX_NAME_LENGTH) this.illegal(kind === Kind.Atom ? 'atom' : 'var', start, end);
    const slot = findName(this.text, codes, start, end, hash);
    const keyword = keywordIn(slot);
    const isReserved = keyword !== Kind.None && (this.hasMaybe || !isMaybeKeyword(keyword));
    this.tokens.push(isReserved ? keyword : kind, nameIn(slot), start, end);
    return end;
  }

  /** A full stop takes one blank after it, which shows in where the next form is said to start. */
  private scanDot(start: number): boolean {
    const next = this.codeAt(start + 1);
    const endsHere = next === -1 || next === Code.Percent;
    if (!endsHere && !isBlank(next)) return false;
    this.tokens.push(Kind.Dot, undefined, start, start + 1);
    this.position = start + (endsHere ? 1 : 2);
    return true;
  }

  private scanOther(start: number, code: number): number {
    const symbol = symbolAt(this.symbols, this.codes, start);
    if (symbol === undefined) return this.scanRare(start, code);
    const end = start + symbol.length;
    if (symbol.kind === Kind.Question) this.hasMacros = true;
    this.tokens.push(symbol.kind, undefined, start, end);
    return end;
  }

  private scanRare(start: number, code: number): number {
    if (code === Code.Percent) return this.skipComment(start);
    if (code === Code.Quote) return scanString(this, start);
    if (code === Code.Apostrophe) return scanQuotedAtom(this, start);
    if (code === Code.Dollar) return scanChar(this, start);
    if (code === Code.Tilde && this.syntax.sigils) return scanSigil(this, start);
    const point = this.text.codePointAt(start) ?? code;
    if (point > 0xff) this.illegal('character', start, start + widthOf(point));
    this.tokens.push(Kind.Stray, String.fromCharCode(code), start, start + 1);
    return start + 1;
  }

  private skipComment(start: number): number {
    const { text } = this;
    const stop = this.hasNoncharacters ? skipWhile(text, start, continuesComment) : text.indexOf('\n', start);
    const end = stop < 0 ? text.length : stop;
    if (isNoncharacter(this.codeAt(end))) this.illegal('character', start, end + 1);
    this.onComment?.(start, end);
    return end;
  }
}

/** A byte for each UTF-16 unit. What lies beyond Latin-1 reads as `×`, which starts no token. */
function codesOf(text: string): Uint8Array {
  return Buffer.from(text.replace(/[\u0100-\uffff]/g, '×'), 'latin1');
}

function continuesComment(code: number): boolean {
  return code !== Code.Newline && !isNoncharacter(code);
}
