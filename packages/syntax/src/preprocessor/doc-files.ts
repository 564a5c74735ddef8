import { dirname } from 'node:path';
import { placeAt, type Place } from '../problems/fault.js';
import { Kind } from '../scanner/kinds.js';
import type { TokenList } from '../scanner/token-list.js';
import type { Source } from '../source.js';
import { atom, string } from '../terms/term.js';
import { SourceFile } from '../text/source-file.js';
import type { Attribute } from '../tree/forms.js';
import { AFTER_NAME, eppFault, expectShape, stringsAt, type Expected } from './faults.js';
import { fileAttribute } from './file-attributes.js';
import type { FileReader } from './file-reader.js';
import { refuseOversized } from './includes.js';

const TUPLE: Expected[] = [Kind.OpenBrace, Kind.Atom, Kind.Comma, 'strings', Kind.CloseBrace];

export function startsDocFile(tokens: TokenList): boolean {
  return tokens.kind(braceIndex(tokens)) === Kind.OpenBrace;
}

/** Replaces `-doc {file, Name}` with the file's text. */
export function readDocFile(reader: FileReader, attribute: string): void {
  const { tokens, preprocessor, source, file } = reader;
  const name = readName(tokens, attribute);
  const found = preprocessor.find({ name, folders: [dirname(reader.path)] });
  if (!found) {
    reader.report(eppFault(tokens.place(1), attribute, atom('file'), string(name)), 'warning');
    reader.emit(docAttribute(source, tokens.place(1), attribute, ''));
    return;
  }
  refuseOversized(found.content, tokens.place(1));
  const text = typeof found.content === 'string' ? found.content : new TextDecoder().decode(found.content);
  reader.budget.spendText(text, 'tokens', tokens.at(1));
  const document = new SourceFile(preprocessor.displayed(found.path), text);
  const dot = tokens.place(tokens.length - 1);
  reader.emit(fileAttribute(document, placeAt(0), document.path, 1));
  reader.emit(docAttribute(document, placeAt(0), attribute, text));
  reader.emit(fileAttribute(source, dot, file.path, source.position(dot.at).line));
  // The compiler here forgets the name that a `-file` gave, but not its line numbers.
  reader.rename(file.path);
}

function braceIndex(tokens: TokenList): number {
  return tokens.kind(AFTER_NAME) === Kind.OpenParen ? AFTER_NAME + 1 : AFTER_NAME;
}

function readName(tokens: TokenList, attribute: string): string {
  const brace = braceIndex(tokens);
  if (!tokens.isAtom(brace + 1, 'file')) {
    throw eppFault(tokens.place(brace + 1), attribute, atom('invalid'), atom('file'));
  }
  const shape = brace === AFTER_NAME ? TUPLE : [Kind.OpenParen, ...TUPLE, Kind.CloseParen];
  expectShape(tokens, attribute, [...shape, Kind.Dot]);
  return stringsAt(tokens, brace + 3).text;
}

function docAttribute(
  source: Source,
  { start, end, at, macro }: Place,
  name: string,
  text: string,
): Attribute {
  return { type: 'attribute', source, start, end, at, macro, name, value: string(text) };
}
