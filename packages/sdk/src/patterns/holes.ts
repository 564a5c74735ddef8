import type { Node, WrittenNode } from '@erlint/syntax';

/** `_@X` stands for one node and `_@@Xs` for any number. One called `_` is not remembered. */
export interface Hole {
  readonly name: string;
  readonly many: boolean;
}

/** What each hole stood for, by its name. */
export type Bindings = ReadonlyMap<string, readonly WrittenNode[]>;

/** Fills the place of a key or a head, where a hole stands for whole fields or clauses. */
export const FILLER = '_@@@';

export function holeCalled(text: string): Hole | undefined {
  if (!text.startsWith('_@') || text === FILLER) return undefined;
  const many = text.startsWith('_@@');
  return { name: text.slice(many ? 3 : 2) || '_', many };
}

export function spell({ name, many }: Hole): string {
  return `${many ? '_@@' : '_@'}${name}`;
}

/** The hole that a node of a pattern is, if it is one. */
export function holeOf(node: WrittenNode | undefined): Hole | undefined {
  switch (node?.type) {
    case 'var':
      return holeCalled(node.name);
    case 'atom':
      return holeCalled(node.value);
    case 'segment': {
      const hole = holeOf(node.value);
      return hole?.many && !node.size && node.specifiers.length === 0 ? hole : undefined;
    }
    case 'mapField':
      return isFiller(node.key) ? holeOf(node.value) : undefined;
    case 'recordField':
      return isFiller(node.field) ? holeOf(node.value) : undefined;
    case 'clause':
      return isFiller(node.patterns[0] ?? node.guards[0]?.[0]) ? holeOf(node.body[0]) : undefined;
    case 'catchClause':
      return isFiller(node.reason) ? holeOf(node.body[0]) : undefined;
    default:
      return undefined;
  }
}

/** A pattern's `?NAME` is read as the atom `'?NAME'`. */
export function macroNamedBy(pattern: WrittenNode): string | undefined {
  const name = pattern.type === 'call' ? pattern.callee : pattern;
  return name.type === 'atom' && name.value.startsWith('?') ? name.value.slice(1) : undefined;
}

function isFiller(node: WrittenNode | undefined): boolean {
  return node?.type === 'var' && node.name === FILLER;
}

// prettier-ignore
type NameEnd =
  | ' ' | '\n' | '\t' | ',' | ';' | ':' | '.' | '(' | ')' | '[' | ']' | '{' | '}' | '<' | '>' | '|'
  | '=' | '+' | '-' | '*' | '/' | '!' | '#' | '?' | '&';

type NameAtStart<Text, Name extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends NameEnd
    ? Name
    : NameAtStart<Rest, `${Name}${First}`>
  : Name;

/** `'X' | '@Xs'` for `f(_@X, _@@Xs)`. */
type HoleNames<Text, Found = never> = Text extends `${string}_@${infer Rest}`
  ? HoleNames<Rest, Found | NameAtStart<Rest>>
  : Exclude<Found, '' | '_' | '@' | '@_'>;

/** Of several patterns this is a union, so that only the holes that all have can be read. */
type HolesIn<Text, Tree> = Text extends string
  ? {
      readonly [
        Name in HoleNames<Text> & string as Name extends `@${infer Bare}` ? Bare : Name
      ]: Name extends `@${string}` ? readonly Tree[] : Tree;
    }
  : never;

/** The holes of a pattern, read from its text by the type checker. */
export type Holes<Text extends string, Tree = Node> = string extends Text
  ? Readonly<Record<string, Tree | readonly Tree[]>>
  : HolesIn<Text, Tree>;
