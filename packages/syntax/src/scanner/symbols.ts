import type { Syntax } from '../releases.js';
import { Kind, SYMBOLS } from './kinds.js';

export interface SymbolToken {
  readonly text: string;
  readonly kind: Kind;
  /** The next one to try among those that start with the same character. */
  readonly shorter: SymbolToken | undefined;
}

/** The longest symbol that starts with each ASCII character. */
export type SymbolTable = readonly (SymbolToken | undefined)[];

const tables = new Map<Syntax, SymbolTable>();

export function symbolTableOf(syntax: Syntax): SymbolTable {
  let table = tables.get(syntax);
  if (!table) tables.set(syntax, (table = buildTable(syntax)));
  return table;
}

export function symbolAt(
  table: SymbolTable,
  text: string,
  start: number,
  code: number,
): SymbolToken | undefined {
  let symbol = code < table.length ? table[code] : undefined;
  while (symbol !== undefined && !continuesAt(symbol.text, text, start)) symbol = symbol.shorter;
  return symbol;
}

function continuesAt(symbol: string, text: string, start: number): boolean {
  if (start + symbol.length > text.length) return false;
  for (let index = 1; index < symbol.length; index++) {
    if (symbol.charCodeAt(index) !== text.charCodeAt(start + index)) return false;
  }
  return true;
}

function buildTable(syntax: Syntax): SymbolTable {
  const table = new Array<SymbolToken | undefined>(128).fill(undefined);
  const symbols = [...SYMBOLS].filter(([, kind]) => hasSymbol(syntax, kind));
  for (const [text, kind] of symbols.sort(([left], [right]) => left.length - right.length)) {
    const first = text.charCodeAt(0);
    table[first] = { text, kind, shorter: table[first] };
  }
  return table;
}

function hasSymbol(syntax: Syntax, kind: Kind): boolean {
  if (kind === Kind.StrictListArrow || kind === Kind.StrictBinaryArrow) return syntax.strictGenerators;
  if (kind === Kind.Zip) return syntax.zipGenerators;
  return kind !== Kind.HashUnderscore || syntax.nativeRecords;
}
