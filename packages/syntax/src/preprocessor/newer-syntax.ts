import { onByDefaultSince } from '../features.js';
import { parseForm } from '../parser/forms.js';
import { Parser } from '../parser/parser.js';
import { catchFault } from '../problems/fault.js';
import { NEWEST_RELEASE, syntaxOf } from '../releases.js';
import { Scanner } from '../scanner/scanner.js';
import { TokenList } from '../scanner/token-list.js';
import { Expander } from './expander.js';
import type { FileReader } from './file-reader.js';

/** Advice takes several more readings of a form, so a file that is all faults gets only so much. */
const MAX_ADVISED_PROBLEMS = 50;
const MAX_ADVISED_LENGTH = 100_000;

/** A help line for a form that would have parsed in a later release, or with `maybe` as a keyword. */
export function adviseOnNewerSyntax(reader: FileReader, start: number): string | undefined {
  if (reader.budget.problems > MAX_ADVISED_PROBLEMS) return undefined;
  const current = reader.syntax.release;
  const { hasMaybe } = reader.scanner;
  // Then the fault is not one of syntax, as that of an `-include` is not.
  if (parses(reader, start, current, hasMaybe)) return undefined;
  for (let release = current; release <= NEWEST_RELEASE; release++) {
    const needsRelease = `this syntax needs OTP ${release} or later, and the release in use is OTP ${current}`;
    if (release > current && parses(reader, start, release, hasMaybe)) return needsRelease;
    if (!hasMaybe && parses(reader, start, release, true)) {
      return release > current ? needsRelease : adviseOnMaybe(current);
    }
  }
  return undefined;
}

function adviseOnMaybe(release: number): string {
  const advice = "'maybe' needs -feature(maybe_expr, enable)";
  const since = onByDefaultSince('maybe_expr');
  return release < since ? `${advice}, or OTP ${since} or later` : advice;
}

function parses(reader: FileReader, start: number, release: number, hasMaybe: boolean): boolean {
  const { source, macros, budget } = reader;
  const syntax = syntaxOf(release);
  const tokens = new TokenList();
  const scanner = new Scanner(reader.scanner.text.slice(start, start + MAX_ADVISED_LENGTH), syntax, tokens);
  scanner.hasMaybe = hasMaybe;
  const fault = catchFault(() => {
    scanner.scanForm();
    parseForm(new Parser(new Expander(tokens, macros, syntax, budget).expand(source), source, syntax));
  });
  return fault === undefined;
}
