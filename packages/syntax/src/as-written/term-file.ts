import { LIMITS } from '../limits.js';
import { parseLiteral } from '../parse.js';
import { Parser } from '../parser/parser.js';
import { catchFault, LimitFault } from '../problems/fault.js';
import { syntaxOf } from '../releases.js';
import { Scanner } from '../scanner/scanner.js';
import { TokenList } from '../scanner/token-list.js';
import type { Source } from '../source.js';
import type { Expression } from '../tree/expressions.js';
import type { Problem } from '../tree/forms.js';
import { lexemesOf, type Lexemes } from './scan.js';

/** A file as `file:consult` reads it, but with places. */
export interface TermFile {
  /** A mistake costs only its term. */
  readonly terms: readonly Expression[];
  readonly problems: readonly Problem[];
  lexemes(): Lexemes;
}

export function parseTermFile(source: Source, release?: number): TermFile {
  const scanner = new Scanner(source.text, syntaxOf(release), new TokenList());
  scanner.hasMaybe = false;
  const terms: Expression[] = [];
  const problems: Problem[] = [];
  const readTerm = (): void => {
    if (scanner.scanForm())
      terms.push(parseLiteral(new Parser(scanner.tokens, source, scanner.syntax)).expression);
  };
  try {
    while (scanner.position < source.text.length && problems.length < LIMITS.problems) {
      const fault = catchFault(readTerm);
      if (fault) problems.push(fault.toProblem(source));
      if (fault && scanner.hasCrashed) break;
    }
  } catch (error) {
    if (!(error instanceof LimitFault)) throw error;
    problems.push(error.toProblem(source));
  }
  let lexemes: Lexemes | undefined;
  return { terms, problems, lexemes: () => (lexemes ??= lexemesOf(source, release, () => true)) };
}
