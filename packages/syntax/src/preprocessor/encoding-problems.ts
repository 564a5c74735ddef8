import type { Encoding } from '../parsed-module.js';
import { catchFault, Fault, placeAt, tagged } from '../problems/fault.js';
import type { Syntax } from '../releases.js';
import { isKeyword, isName, Kind, spellingOf, SYMBOLS } from '../scanner/kinds.js';
import { Scanner } from '../scanner/scanner.js';
import { TokenList } from '../scanner/token-list.js';
import type { Source } from '../source.js';
import { atom } from '../terms/term.js';
import type { Decoded } from '../text/decode.js';
import type { Problem } from '../tree/forms.js';
import { eppFault } from './faults.js';

/** The one finding for a file that is read in spite of its encoding. It has the compiler's first descriptor. */
export function encodingProblem(file: Source, encoding: Encoding, exact: Decoded, syntax: Syntax): Problem {
  const describe = (fault: Fault, cause: string, help: string): Problem => ({
    ...fault.toProblem(file),
    message: `the compiler refuses this file because ${cause}`,
    help,
  });
  if (encoding === 'utf-8-bom') {
    const fault = new Fault('erl_scan', tagged('illegal', atom('character')), placeAt(0));
    return describe(fault, 'it starts with a byte-order mark', 'save it as UTF-8 without a byte-order mark');
  }
  if (encoding !== 'latin-1') {
    return describe(eppFault(placeAt(0), 'cannot_parse'), 'it is encoded as UTF-16', 'save it as UTF-8');
  }
  const valid = exact.text.slice(0, exact.invalidAt);
  // In the file's Latin-1 text, offsets count bytes.
  const at = Buffer.byteLength(valid.slice(0, findStall(valid, syntax)));
  const help = 'save it as UTF-8, or start it with the comment "%% coding: latin-1"';
  return describe(
    invalidUnicode(at, Buffer.byteLength(valid)),
    'it is not valid UTF-8, and looks like Latin-1',
    help,
  );
}

export function invalidUnicode(at: number, invalidAt: number): Fault {
  return new Fault('file_io_server', atom('invalid_unicode'), { ...placeAt(invalidAt, invalidAt + 1), at });
}

/**
 * If the form that was scanned from `from` ran into the end of the valid text, where the compiler
 * says it was: at the start of what it could not finish, except inside quotes.
 */
export function stalledAt(scanner: Scanner, from: number, fault: Fault | undefined): number | undefined {
  const { text, tokens, position } = scanner;
  if (position < text.length) return undefined;
  const opening = scanner.syntax.tripleQuotedStrings ? findOpeningQuotes(scanner, fault) : undefined;
  if (opening !== undefined) return opening;
  if (fault) return isInsideQuotes(fault) ? text.length : fault.place.at;
  const last = tokens.length - 1;
  const end = last < 0 ? from : tokens.end(last);
  if (last >= 0 && end === text.length) return canGrow(tokens.kind(last)) ? tokens.start(last) : end;
  if (last >= 0 && tokens.kind(last) === Kind.Dot) return undefined;
  const gap = Math.max(end, text.lastIndexOf('\n') + 1);
  return Math.max(gap, text.indexOf('%', gap));
}

function findStall(valid: string, syntax: Syntax): number {
  const scanner = new Scanner(valid, syntax, new TokenList());
  for (;;) {
    const from = scanner.position;
    const fault = catchFault(() => scanner.scanForm());
    // What follows an earlier fault is garbled anyway.
    const at = stalledAt(scanner, from, fault) ?? (fault && valid.length);
    if (at !== undefined) return at;
  }
}

/** Quotes at the very end might yet become the start of a triple-quoted string. */
function findOpeningQuotes({ text, tokens }: Scanner, fault: Fault | undefined): number | undefined {
  if (!text.endsWith('"')) return undefined;
  const last = tokens.length - 1;
  if (!fault)
    return tokens.kind(last) === Kind.String && tokens.start(last) === text.length - 2
      ? text.length - 2
      : undefined;
  if (!isInsideQuotes(fault) || fault.place.at < text.length) return undefined;
  let start = text.length - 1;
  while (text[start - 1] === '"') start--;
  return start;
}

/** Only the descriptors of unclosed strings and atoms have three elements. */
function isInsideQuotes({ descriptor }: Fault): boolean {
  return descriptor.type === 'tuple' && descriptor.elements.length === 3;
}

function canGrow(kind: Kind): boolean {
  if (isName(kind) || isKeyword(kind) || [Kind.Integer, Kind.Float, Kind.SigilSuffix].includes(kind))
    return true;
  const spelling = spellingOf(kind);
  return (
    spelling !== undefined &&
    [...SYMBOLS.keys()].some((text) => text !== spelling && text.startsWith(spelling))
  );
}
