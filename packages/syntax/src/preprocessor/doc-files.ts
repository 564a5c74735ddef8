import { dirname } from 'node:path';
import { Fault, placeAt, tagged, type Place } from '../problems/fault.js';
import { Kind } from '../scanner/kinds.js';
import type { TokenList } from '../scanner/token-list.js';
import { joinPath } from '../search-folders.js';
import type { Source } from '../source.js';
import { atom, integer, string, tuple, type Term } from '../terms/term.js';
import { SourceFile } from '../text/source-file.js';
import type { Attribute } from '../tree/forms.js';
import { AFTER_NAME, eppFault, findMismatch, stringsAt, type Expected } from './faults.js';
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
  const name = readName(reader, attribute);
  const found = preprocessor.find({ name, folders: [dirname(reader.path)] });
  if (!found) {
    const fault = eppFault(tokens.place(1), attribute, atom('file'), string(name));
    if (preprocessor.isFolder(joinPath(dirname(reader.path), name))) throw fault;
    reader.report(fault, 'warning');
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

function readName(reader: FileReader, attribute: string): string {
  const { tokens } = reader;
  const brace = braceIndex(tokens);
  const isParenthesised = brace > AFTER_NAME;
  // With parentheses, the compiler's descriptors hold the whole token in place of the attribute's name.
  const subject = isParenthesised ? nameToken(reader, attribute) : atom(attribute);
  if (!tokens.isAtom(brace + 1, 'file')) {
    throw new Fault('epp', tuple(subject, atom('invalid'), atom('file')), tokens.place(brace + 1));
  }
  const shape = isParenthesised ? [Kind.OpenParen, ...TUPLE, Kind.CloseParen] : TUPLE;
  const mismatch = findMismatch(tokens, [...shape, Kind.Dot]);
  if (mismatch) throw eppFault(mismatch, 'bad', subject);
  return stringsAt(tokens, brace + 3).text;
}

function nameToken({ tokens, source }: FileReader, attribute: string): Term {
  const { line, column = 1 } = source.position(tokens.at(1));
  return tagged('atom', tuple(integer(line), integer(column)), atom(attribute));
}

function docAttribute(
  source: Source,
  { start, end, at, macro }: Place,
  name: string,
  text: string,
): Attribute {
  return { type: 'attribute', source, start, end, at, macro, name, value: string(text) };
}
