import { availableFeatures } from '../features.js';
import { parseSequence } from '../parser/forms.js';
import { catchFault, Fault, tagged } from '../problems/fault.js';
import { Kind } from '../scanner/kinds.js';
import type { TokenList } from '../scanner/token-list.js';
import { termOf } from '../terms/term-of.js';
import { atom, list, type Term } from '../terms/term.js';
import { define } from './define.js';
import { readDocFile, startsDocFile } from './doc-files.js';
import { AFTER_NAME, eppFault, expectShape, malformed } from './faults.js';
import { renumber } from './file-attributes.js';
import type { FileReader } from './file-reader.js';
import { include } from './includes.js';

/** The name after a leading `-`. */
export function attributeName(tokens: TokenList): string | undefined {
  if (tokens.kind(0) !== Kind.Minus) return undefined;
  const kind = tokens.kind(1);
  return kind === Kind.Atom || kind === Kind.If || kind === Kind.Else ? tokens.text(1) : undefined;
}

/** Carries out a directive other than a conditional's, and tells whether the form was one. */
export function runDirective(reader: FileReader, name: string): boolean {
  switch (name) {
    case 'define':
      define(reader);
      return true;
    case 'undef':
      undefine(reader);
      return true;
    case 'include':
    case 'include_lib':
      include(reader, name);
      return true;
    case 'error':
    case 'warning':
      announce(reader, name);
      return true;
    case 'feature':
      setFeature(reader);
      return true;
    case 'file':
      renumber(reader);
      return true;
    case 'doc':
    case 'moduledoc':
      if (!reader.syntax.docAttributes || !startsDocFile(reader.tokens)) return false;
      readDocFile(reader, name);
      return true;
    default:
      return false;
  }
}

function undefine({ tokens, macros, preprocessor }: FileReader): void {
  preprocessor.inPrefix = false;
  expectShape(tokens, 'undef', [Kind.OpenParen, 'name', Kind.CloseParen, Kind.Dot]);
  macros.set(tokens.text(AFTER_NAME + 1), null);
}

function announce(reader: FileReader, severity: 'error' | 'warning'): void {
  const { tokens } = reader;
  reader.preprocessor.inPrefix = false;
  expectShape(tokens, severity, [Kind.OpenParen]);
  const term = readTerm(reader);
  if (!term) throw malformed(tokens.place(1), severity);
  reader.report(eppFault(tokens.place(1), severity, term), severity);
}

function readTerm(reader: FileReader): Term | undefined {
  let term: Term | undefined;
  catchFault(() => {
    const parser = reader.expandedParser();
    parser.rewind(AFTER_NAME);
    const [expression, extra] = parseSequence(parser);
    if (!extra) term = termOf(expression);
  });
  return term;
}

function setFeature({ tokens, preprocessor, syntax }: FileReader): void {
  const shape = [Kind.OpenParen, Kind.Atom, Kind.Comma, Kind.Atom, Kind.CloseParen, Kind.Dot];
  const fits = shape.every((kind, index) => tokens.kind(AFTER_NAME + index) === kind);
  if (fits && !preprocessor.inPrefix) throw eppFault(tokens.place(1), 'ftr_after_prefix');
  const name = tokens.text(AFTER_NAME + 1);
  const action = tokens.text(AFTER_NAME + 3);
  if (!fits || (action !== 'enable' && action !== 'disable'))
    throw malformed(tokens.place(AFTER_NAME), 'feature');
  if (!availableFeatures(syntax.release).includes(name)) {
    throw new Fault('erl_features', tagged('invalid_features', list([atom(name)])), tokens.place(1));
  }
  const { features } = preprocessor;
  if (action === 'disable') preprocessor.setFeatures(features.filter((feature) => feature !== name));
  else preprocessor.setFeatures(features.includes(name) ? features : [name, ...features]);
}
