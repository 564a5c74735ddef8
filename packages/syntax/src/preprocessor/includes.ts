import { dirname } from 'node:path';
import { LIMITS } from '../limits.js';
import type { FileContent, FoundFile } from '../options.js';
import { LimitFault, type Place } from '../problems/fault.js';
import { Kind } from '../scanner/kinds.js';
import { intern } from '../scanner/names.js';
import { atom, string } from '../terms/term.js';
import type { Include } from '../written.js';
import { AFTER_NAME, eppFault, expectShape, stringsAt } from './faults.js';
import { resumeFile } from './file-attributes.js';
import type { FileReader } from './file-reader.js';
import type { Preprocessor } from './preprocessor.js';

export function include(reader: FileReader, kind: Include['kind']): void {
  const { tokens, source, preprocessor } = reader;
  expectShape(tokens, kind, [Kind.OpenParen, 'strings', Kind.CloseParen, Kind.Dot]);
  const written = stringsAt(tokens, AFTER_NAME + 1).text;
  const place = tokens.place(AFTER_NAME + 1);
  if (reader.depth >= LIMITS.includeDepth) {
    throw eppFault(kind === 'include' ? place : tokens.place(1), 'depth', string(kind));
  }
  reader.budget.spendIncludes(1, place.at);
  const span = { source, start: tokens.start(0), end: reader.formEnd };
  // Caches keep the name, and must not keep the text that it was cut from.
  const name = intern(expandVariable(reader, written));
  const found = findHeader(preprocessor, kind, name, reader.path);
  if (!found) {
    reader.log({ type: 'include', include: { ...span, kind, name: written, header: undefined } });
    throw eppFault(place, 'include', atom(kind === 'include' ? 'file' : 'lib'), string(name));
  }
  refuseOversized(found.content, place);
  const header = preprocessor.readHeader(found, reader.depth + 1, place.at);
  reader.log({ type: 'include', include: { ...span, kind, name: written, header: header.source } });
  reader.log({ type: 'header', entries: header.log });
  resumeFile(reader);
}

export function refuseOversized(content: FileContent, place: Place): void {
  if (content.length > LIMITS.fileBytes) throw new LimitFault('fileBytes', place);
}

export function findHeader(
  preprocessor: Preprocessor,
  kind: Include['kind'],
  name: string,
  from: string,
): FoundFile | undefined {
  const onPath = preprocessor.find({ name, folders: [dirname(from)] }) ?? preprocessor.find({ name });
  return onPath ?? (kind === 'include_lib' ? findInLibrary(preprocessor, name) : undefined);
}

function findInLibrary(preprocessor: Preprocessor, path: string): FoundFile | undefined {
  const [, application, name] = /^([^/]+)\/+(.+)$/s.exec(path) ?? [];
  return application && name ? preprocessor.find({ application, name }) : undefined;
}

/** A first component such as `$ROOT` stands for that environment variable, if it is set. */
function expandVariable({ preprocessor }: FileReader, path: string): string {
  const [, variable, rest = ''] = /^\$([^/]+)(.*)$/s.exec(path) ?? [];
  const value = variable === undefined ? undefined : preprocessor.environmentVariable(variable);
  if (value === undefined) return path;
  return value === '.' && rest !== '' ? rest.slice(1) : (value + rest).replace(/\/+/g, '/');
}
