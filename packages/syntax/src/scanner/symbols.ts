import type { Syntax } from '../releases.js';
import { Kind, SYMBOLS } from './kinds.js';

export interface SymbolToken {
  readonly kind: Kind;
  readonly length: number;
  readonly second: number;
  readonly third: number;
  /** The next one to try among those that start with the same character. */
  readonly shorter: SymbolToken | undefined;
}

/** The longest symbol that starts with each character. */
export type SymbolTable = readonly (SymbolToken | undefined)[];

/** The symbol that each character is by itself. */
export const PUNCTUATION = new Uint8Array(256);

for (const [text, kind] of SYMBOLS) if (text.length === 1) PUNCTUATION[text.charCodeAt(0)] = kind;

const tables = new Map<Syntax, SymbolTable>();

export function symbolTableOf(syntax: Syntax): SymbolTable {
  let table = tables.get(syntax);
  if (!table) tables.set(syntax, (table = buildTable(syntax)));
  return table;
}

export function symbolAt(table: SymbolTable, codes: Uint8Array, start: number): SymbolToken | undefined {
  let symbol = table[codes[start] ?? 0];
  while (symbol !== undefined && !continuesAt(symbol, codes, start)) symbol = symbol.shorter;
  return symbol;
}

function continuesAt({ length, second, third }: SymbolToken, codes: Uint8Array, start: number): boolean {
  return length < 2 || (codes[start + 1] === second && (length < 3 || codes[start + 2] === third));
}

function buildTable(syntax: Syntax): SymbolTable {
  const table = new Array<SymbolToken | undefined>(256).fill(undefined);
  const symbols = [...SYMBOLS].filter(([, kind]) => hasSymbol(syntax, kind));
  for (const [text, kind] of symbols.sort(([left], [right]) => left.length - right.length)) {
    const [first = 0, second = 0, third = 0] = Buffer.from(text);
    table[first] = { kind, length: text.length, second, third, shorter: table[first] };
  }
  return table;
}

function hasSymbol(syntax: Syntax, kind: Kind): boolean {
  if (kind === Kind.StrictListArrow || kind === Kind.StrictBinaryArrow) return syntax.strictGenerators;
  if (kind === Kind.Zip) return syntax.zipGenerators;
  return kind !== Kind.HashUnderscore || syntax.nativeRecords;
}
