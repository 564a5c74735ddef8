import { Budget } from '../budget.js';
import { LIMITS } from '../limits.js';
import { catchFault, Fault, LimitFault, type Place } from '../problems/fault.js';
import type { Syntax } from '../releases.js';
import { Kind, spellingOf } from '../scanner/kinds.js';
import { spellToken } from '../scanner/spelling.js';
import type { TokenList } from '../scanner/token-list.js';
import type { Source } from '../source.js';
import { string } from '../terms/term.js';
import type { AtomLiteral, Expression } from '../tree/expressions.js';
import { firstNode, leftmostNode } from '../tree/first-node.js';
import type { Located } from '../tree/located.js';
import type { Node } from '../tree/node.js';
import { Extents } from './extents.js';
import type { StandInPlace, StandIns } from './stand-ins.js';

/** Shared by every node that has none of something. */
export const NONE: readonly never[] = [];

/** What follows a whole clause, and a whole field. A full stop also ends a macro's argument or body. */
export const AFTER_CLAUSE = [Kind.Semicolon, Kind.End, Kind.After, Kind.Catch, Kind.Dot];
export const AFTER_FIELD = [Kind.Comma, Kind.CloseBrace, Kind.DoubleBar, Kind.Dot];

const KIND_NAMES = new Map([
  [Kind.Atom, 'an atom'],
  [Kind.Variable, 'a variable'],
  [Kind.Integer, 'an integer'],
  [Kind.String, 'a string'],
]);

const MAX_QUOTED_LENGTH = 40;

/**
 * A cursor over the tokens of one form. The productions are functions beside it. Each stops at
 * the first token that cannot continue it, which is where the compiler's LALR parser stops too.
 */
export class Parser {
  index = 0;
  /** That of the token at `index`. */
  kind: Kind;
  /** Present when the tokens are as written, with their macros in them. */
  standIns: StandIns | undefined = undefined;
  private depth = 0;
  private readonly extents: Extents | undefined;
  private readonly place: { -readonly [Key in keyof Located]: Located[Key] };

  /** `hasMacroArguments` tells that the tokens may not be in the order of the text. */
  constructor(
    readonly tokens: TokenList,
    readonly source: Source,
    readonly syntax: Syntax,
    readonly budget: Budget = new Budget(),
    hasMacroArguments: boolean = false,
  ) {
    this.kind = tokens.kind(0);
    this.place = { source, start: 0, end: 0, at: 0, macro: undefined };
    this.extents = hasMacroArguments ? new Extents(tokens) : undefined;
  }

  /** Moves on, and returns the index of the token that it passed. */
  next(): number {
    this.kind = this.tokens.kind(this.index + 1);
    return this.index++;
  }

  is(kind: Kind): boolean {
    return this.kind === kind;
  }

  peek(distance: number = 1): Kind {
    return this.tokens.kind(this.index + distance);
  }

  rewind(index: number): void {
    this.index = index;
    this.kind = this.tokens.kind(index);
  }

  eat(kind: Kind): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  /** `separator` only adds to the message: it is the other token that could have stood here. */
  expect(kind: Kind, separator?: Kind): number {
    if (this.kind === kind || (kind === Kind.Integer && this.atStandIn())) return this.next();
    return this.unexpected((separator === undefined ? [kind] : [separator, kind]).map(nameKind).join(' or '));
  }

  /** One or more items. Most lists are short, and a literal takes less memory than an array that grew. */
  separated<T>(separator: Kind, parseItem: (parser: Parser) => T): [T, ...T[]] {
    const first = parseItem(this);
    if (!this.eat(separator)) return [first];
    const second = parseItem(this);
    if (!this.eat(separator)) return [first, second];
    const items: [T, ...T[]] = [first, second, parseItem(this)];
    while (this.eat(separator)) items.push(parseItem(this));
    return items;
  }

  /** Any number of items with commas between them, and the brackets around them. */
  bracketed<T>(open: Kind, close: Kind, parseItem: (parser: Parser) => T): readonly T[] {
    this.expect(open);
    if (this.eat(close)) return NONE;
    const items = this.separated(Kind.Comma, parseItem);
    this.expect(close, Kind.Comma);
    return items;
  }

  /** What `parse` gives, or nothing and no token passed, if it fails or gives nothing. */
  attempt<T>(parse: (parser: Parser) => T | undefined): T | undefined {
    const { index, depth } = this;
    let result: T | undefined;
    catchFault(() => (result = parse(this)));
    if (result === undefined) this.rewind(index);
    this.depth = depth;
    return result;
  }

  atStandIn(): boolean {
    return this.standIns !== undefined && this.kind === Kind.Atom && this.standIns.has(this.index);
  }

  /** It takes the place of a node of any type, which the types of the written tree own up to. */
  standIn(place: StandInPlace): never {
    return this.standIns?.read(place) as never;
  }

  /** A macro that stands for a whole item, as the token after it shows, or else the item. */
  standInOr<T>(followers: readonly Kind[], parseItem: (parser: Parser) => T): T {
    if (!this.atStandIn()) return parseItem(this);
    const whole = this.attempt((): T | undefined => {
      const node = this.standIn('expression');
      return followers.includes(this.kind) ? node : undefined;
    });
    return whole ?? parseItem(this);
  }

  /** An atom's text, or `?NAME` for a macro. */
  nameOf(node: Expression): string | undefined {
    return node.type === 'atom' ? node.value : this.standIns?.nameOf(node);
  }

  isName(node: Expression): node is AtomLiteral {
    return this.nameOf(node) !== undefined;
  }

  descend(): void {
    if (this.depth++ > LIMITS.nesting) throw new LimitFault('nesting', this.tokens.place(this.index));
  }

  ascend(): void {
    this.depth--;
  }

  /**
   * Places a node that runs from token `first` to the last one passed, and is reported at token
   * `anchor`. The answer holds until the next call, so that a node costs one object and not two.
   * Callers name the fields rather than spread them, which is several times slower.
   */
  locate(first: number, anchor: number = first): Located {
    const { place, tokens, extents } = this;
    const last = this.index - 1;
    const isPlain = extents === undefined || first === last;
    place.start = isPlain ? tokens.start(first) : extents.start(first, last);
    place.end = isPlain ? tokens.end(last) : extents.end(first, last);
    place.at = tokens.at(anchor);
    place.macro = tokens.macro(anchor);
    return place;
  }

  /** Places a node that is reported where its first part starts. */
  locateByPart(first: number, part: Node): Located {
    const { at, macro } = this.firstNode(part);
    this.locate(first);
    this.place.at = at;
    this.place.macro = macro;
    return this.place;
  }

  /** Passes the full stop, and places the attribute, which is reported at its name. */
  endAttribute(): Located {
    this.expect(Kind.Dot);
    return this.locate(0, 1);
  }

  unexpected(expected: string): never {
    return this.fail(`expected ${expected}, found ${this.nameToken()}`, this.tokens.place(this.index));
  }

  /** Refuses a node that is well formed, but not what its context needs. */
  refuse(node: Node, message: string): never {
    const { at, macro } = this.firstNode(node);
    return this.fail(message, { start: node.start, end: node.end, at, macro });
  }

  fail(message: string, place: Place): never {
    throw new Fault('erl_parse', string(message), place);
  }

  private firstNode(node: Node): Node {
    return this.extents ? firstNode(node) : leftmostNode(node);
  }

  /** The full stop that is added to a fragment which has none. */
  private isImpliedDot(): boolean {
    return this.kind === Kind.Dot && this.tokens.start(this.index) === this.tokens.end(this.index);
  }

  private nameToken(): string {
    if (this.kind === Kind.None || this.isImpliedDot()) return 'the end of the text';
    if (this.kind === Kind.SigilPrefix) return 'a sigil';
    if (this.kind === Kind.String) return 'a string';
    const text = spellToken(this.tokens, this.index);
    const shown = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
    return shown.startsWith("'") ? shown : `'${shown}'`;
  }
}

function nameKind(kind: Kind): string {
  return KIND_NAMES.get(kind) ?? `'${spellingOf(kind) ?? ''}'`;
}
