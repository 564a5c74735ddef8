import { LIMITS } from '../limits.js';
import { Fault, LimitFault, placeAt, tagged } from '../problems/fault.js';
import type { Syntax } from '../releases.js';
import { atom, type Term } from '../terms/term.js';
import { Category, categoryOf, Code, isBlank, isNameCharacter, widthOf } from './characters.js';
import { isMaybeKeyword, Kind } from './kinds.js';
import { extendHash, nameAt } from './names.js';
import { scanNumber } from './numbers.js';
import { scanChar, scanQuotedAtom, scanSigil, scanString } from './strings.js';
import { symbolAt, symbolTableOf, type SymbolTable } from './symbols.js';
import type { TokenList } from './token-list.js';

export const MAX_NAME_LENGTH = 255;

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
  private readonly hasNoncharacters: boolean;

  constructor(
    readonly text: string,
    readonly syntax: Syntax,
    readonly tokens: TokenList,
  ) {
    this.symbols = symbolTableOf(syntax);
    this.hasNoncharacters = /[\ufffe\uffff]/.test(text);
  }

  /**
   * Reads as far as a full stop, and tells whether there was any token. After a fault the next
   * form starts just past the bad token, as in the compiler.
   */
  scanForm(): boolean {
    const { text, tokens } = this;
    tokens.clear();
    this.hasMacros = false;
    this.countsFrom = undefined;
    let position = this.position;
    while (position < text.length) {
      const code = text.charCodeAt(position);
      const category = categoryOf(code);
      if (category === Category.Blank) {
        position++;
      } else if (category <= Category.Upper) {
        position = this.scanName(position, category === Category.Lower ? Kind.Atom : Kind.Variable);
      } else if (code === Code.Period && this.scanDot(position)) {
        return true;
      } else {
        position = category === Category.Digit ? scanNumber(this, position) : this.scanOther(position, code);
      }
      if (tokens.length > LIMITS.tokens) throw new LimitFault('tokens', placeAt(position));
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
    const { text } = this;
    let end = start;
    let hash = 0;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (!isNameCharacter(code)) break;
      hash = extendHash(hash, code);
    }
    if (end - start > MAX_NAME_LENGTH) this.illegal(kind === Kind.Atom ? 'atom' : 'var', start, end);
    const { text: name, keyword } = nameAt(text, start, end, hash);
    const isReserved = keyword !== Kind.None && (this.hasMaybe || !isMaybeKeyword(keyword));
    this.tokens.push(isReserved ? keyword : kind, name, start, end);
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
    const symbol = symbolAt(this.symbols, this.text, start, code);
    if (symbol === undefined) return this.scanRare(start, code);
    const end = start + symbol.text.length;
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
    if (code > 0xff) this.illegal('character', start, start + widthOf(this.text.codePointAt(start) ?? code));
    this.tokens.push(Kind.Stray, String.fromCharCode(code), start, start + 1);
    return start + 1;
  }

  private skipComment(start: number): number {
    const newline = this.text.indexOf('\n', start);
    const end = newline < 0 ? this.text.length : newline;
    if (this.hasNoncharacters) {
      const index = this.text.slice(start, end).search(/[\ufffe\uffff]/);
      if (index >= 0) this.illegal('character', start, start + index + 1);
    }
    this.onComment?.(start, end);
    return end;
  }
}
