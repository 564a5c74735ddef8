import { enabledFeatures } from './features.js';
import { LIMITS } from './limits.js';
import type { FileContent, SyntaxOptions } from './options.js';
import { parseForm, parseSequence } from './parser/forms.js';
import { Parser } from './parser/parser.js';
import { invalidUnicode } from './preprocessor/encoding-problems.js';
import { Fault, LimitFault, placeAt } from './problems/fault.js';
import { syntaxOf } from './releases.js';
import { Kind } from './scanner/kinds.js';
import { Scanner } from './scanner/scanner.js';
import { TokenList } from './scanner/token-list.js';
import type { Source } from './source.js';
import { termOf } from './terms/term-of.js';
import type { Term } from './terms/term.js';
import { decode } from './text/decode.js';
import { SourceFile } from './text/source-file.js';
import type { Expression } from './tree/expressions.js';
import type { Form, Problem } from './tree/forms.js';
import { collectTokens } from './text/written-tokens.js';
import type { Token } from './written.js';

/** In a term, `maybe` and `else` can only be atoms, and older releases write them without quotes. */
export const AS_TERMS: SyntaxOptions = { features: [{ name: 'maybe_expr', enabled: false }] };

/** Text that is not what its reader asked for. */
export class ParseError extends Error {
  override readonly name = 'ParseError';

  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** The forms of a text, without the preprocessor. One that cannot be read becomes a `problem`. */
export function parseForms(text: string, options: SyntaxOptions = {}): Form[] {
  const source = new SourceFile('', text);
  const scanner = scannerFor(text, options);
  const forms: Form[] = [];
  for (let problems = 0; problems <= LIMITS.problems;) {
    try {
      if (!scanner.scanForm()) return forms;
      forms.push(parseForm(new Parser(scanner.tokens, source, scanner.syntax)));
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      forms.push(error.toProblem(source));
      if (error instanceof LimitFault) return forms;
      problems++;
    }
  }
  return [...forms, new LimitFault('problems', placeAt(scanner.position)).toProblem(source)];
}

/** Expressions with commas between them. The full stop is optional. */
export function parseExpressions(text: string, options: SyntaxOptions = {}): Expression[] {
  return parseWhole(text, options, (parser) => [...parseSequence(parser)]);
}

/** One literal term. The full stop is optional. */
export function parseTerm(text: string): Term {
  return parseWhole(text, AS_TERMS, parseOneTerm);
}

/** Terms with a full stop after each, as `file:consult`. */
export function parseTerms(content: FileContent, options: SyntaxOptions = AS_TERMS): Term[] {
  return readEachTerm(content, options, parseOneTerm);
}

export function readEachTerm(
  content: FileContent,
  options: SyntaxOptions,
  read: (parser: Parser) => Term,
): Term[] {
  const { text, invalidAt } = decode(content);
  const source = new SourceFile('', text);
  const scanner = scannerFor(text, options);
  return orThrow(source, () => {
    if (invalidAt !== undefined) throw invalidUnicode(invalidAt, invalidAt);
    const terms: Term[] = [];
    while (scanner.scanForm()) terms.push(read(new Parser(scanner.tokens, source, scanner.syntax)));
    return terms;
  });
}

export function tokenize(text: string, options: SyntaxOptions = {}): Token[] {
  const source = new SourceFile('', text);
  const scanner = scannerFor(text, options);
  return orThrow(source, () => {
    const tokens: Token[] = [];
    while (scanner.scanForm()) collectTokens(scanner.tokens, source, tokens);
    return tokens;
  });
}

function scannerFor(text: string, { release, features }: SyntaxOptions): Scanner {
  const scanner = new Scanner(text, syntaxOf(release), new TokenList());
  scanner.hasMaybe = enabledFeatures(scanner.syntax.release, features).includes('maybe_expr');
  return scanner;
}

function parseWhole<T>(text: string, options: SyntaxOptions, parse: (parser: Parser) => T): T {
  const source = new SourceFile('', text);
  const scanner = scannerFor(text, options);
  const { tokens, syntax } = scanner;
  return orThrow(source, () => {
    if (!scanner.scanForm() || tokens.kind(tokens.length - 1) !== Kind.Dot) {
      tokens.push(Kind.Dot, undefined, text.length, text.length);
    }
    const result = parse(new Parser(tokens, source, syntax));
    if (scanner.scanForm()) new Parser(tokens, source, syntax).unexpected('nothing after the full stop');
    return result;
  });
}

function parseOneTerm(parser: Parser): Term {
  return parseLiteral(parser).term;
}

/** One term and its full stop. */
export function parseLiteral(parser: Parser): { expression: Expression; term: Term } {
  const [expression, extra] = parseSequence(parser);
  if (extra) parser.refuse(extra, 'expected one term, found several');
  return { expression, term: termOf(expression) ?? parser.refuse(expression, 'expected a literal term') };
}

function orThrow<T>(source: Source, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Fault ? new ParseError(error.toProblem(source)) : error;
  }
}
