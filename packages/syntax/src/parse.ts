import type { ParseOptions, SyntaxOptions } from './options.js';
import type { ParsedModule } from './parsed-module.js';
import type { Term } from './terms/term.js';
import type { Expression } from './tree/expressions.js';
import type { Form, Problem } from './tree/forms.js';
import type { Token } from './written.js';

/** Text that is not what its reader asked for. */
export class ParseError extends Error {
  override readonly name = 'ParseError';

  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export function parseModule(options: ParseOptions): ParsedModule {
  throw new Error('parseModule is not written yet');
}
export function parseForms(text: string, options?: SyntaxOptions): Form[] {
  throw new Error('parseForms is not written yet');
}
export function parseExpressions(text: string, options?: SyntaxOptions): Expression[] {
  throw new Error('parseExpressions is not written yet');
}
export function parseTerm(text: string): Term {
  throw new Error('parseTerm is not written yet');
}
export function parseTerms(content: Uint8Array | string): Term[] {
  throw new Error('parseTerms is not written yet');
}
export function tokenize(text: string, options?: SyntaxOptions): Token[] {
  throw new Error('tokenize is not written yet');
}
