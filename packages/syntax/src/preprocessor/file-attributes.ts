import { placeAt, type Place } from '../problems/fault.js';
import { Kind } from '../scanner/kinds.js';
import type { Source } from '../source.js';
import { RenumberedSource } from '../text/source-file.js';
import type { FileAttribute } from '../tree/forms.js';
import { AFTER_NAME, expectShape, stringsAt } from './faults.js';
import type { FileReader } from './file-reader.js';
import { defineFile } from './predefined.js';

export function fileAttribute(
  source: Source,
  { start, end, at, macro }: Place,
  path: string,
  line: number,
  generated: boolean = false,
): FileAttribute {
  return { type: 'fileAttribute', source, start, end, at, macro, path, line, generated };
}

/** `-file(Name, Line)` says that its own line is that line of that file. */
export function renumber(reader: FileReader): void {
  const { tokens } = reader.expandedParser();
  expectShape(tokens, 'file', [
    Kind.OpenParen,
    'strings',
    Kind.Comma,
    Kind.Integer,
    Kind.CloseParen,
    Kind.Dot,
  ]);
  const { text, next } = stringsAt(tokens, AFTER_NAME + 1);
  const path = reader.preprocessor.displayed(text);
  const line = tokens.number(next + 1);
  const { source, file, position } = reader;
  const at = tokens.at(1);
  reader.emit(fileAttribute(source, { ...placeAt(tokens.start(0), reader.formEnd), at }, path, line, true));
  const linesTaken = file.position(position).line - file.position(at).line;
  reader.source = new RenumberedSource(path, file, position, { line: line + linesTaken, column: 1 });
  reader.alias = path;
  defineFile(reader.macros, path);
}

/** Notes that reading goes on in a file after one of its headers. */
export function resumeFile(reader: FileReader): void {
  const { file, source, alias, position } = reader;
  const place = placeAt(position);
  reader.emit(fileAttribute(file, place, file.path, file.position(position).line));
  if (alias !== file.path)
    reader.emit(fileAttribute(file, place, alias, source.position(position).line, true));
  reader.rename(alias);
  defineFile(reader.macros, alias);
}
