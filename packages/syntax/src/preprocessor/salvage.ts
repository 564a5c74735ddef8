import { parseForm } from '../parser/forms.js';
import { Parser } from '../parser/parser.js';
import { catchFault } from '../problems/fault.js';
import type { Hole, Salvage } from '../salvage.js';
import { Kind } from '../scanner/kinds.js';
import type { FileReader } from './file-reader.js';

/** Reads the current form again, which has `length` tokens of its own, passing over the macros that are not defined. */
export function salvage(reader: FileReader, length: number): Salvage | undefined {
  const { tokens, source, syntax, budget, preprocessor } = reader;
  if (tokens.kind(0) !== Kind.Atom) return undefined;
  tokens.length = length;
  let result: Salvage | undefined;
  catchFault(() => {
    const holes: Hole[] = [];
    const definition = parseForm(
      new Parser(preprocessor.expander.expand(source, holes), source, syntax, budget, true),
    );
    if (definition.type === 'function' && !definition.name.startsWith('?')) result = { definition, holes };
  });
  return result;
}
