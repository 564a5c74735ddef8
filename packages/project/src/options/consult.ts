import { ErlintError } from '@erlint/core';
import { decodeSource, ParseError, parseTerm, parseTerms, type Term } from '@erlint/syntax';
import type { Files } from '../files/files.js';

/** The terms in a file, if it is there. A `lenient` reader takes a file that does not parse for an absent one. */
export function consult(files: Files, path: string, mode?: 'lenient'): Term[] | undefined {
  const bytes = files.read(path);
  try {
    return bytes && parseTerms(decodeSource(bytes).text);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    if (mode === 'lenient') return undefined;
    const { line, column = 1 } = error.problem.source.position(error.problem.at);
    throw new ErlintError(`${path}:${line}:${column}: ${error.message}`);
  }
}

export function readTerm(text: string): Term | undefined {
  try {
    return parseTerm(text);
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}
