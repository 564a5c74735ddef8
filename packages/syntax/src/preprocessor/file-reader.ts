import type { FoundFile, ParseOptions } from '../options.js';
import type { Encoding } from '../parsed-module.js';
import { parseForm } from '../parser/forms.js';
import { Parser } from '../parser/parser.js';
import { catchFault, LimitFault, placeAt, type Fault } from '../problems/fault.js';
import type { Syntax } from '../releases.js';
import type { Salvage } from '../salvage.js';
import { Kind } from '../scanner/kinds.js';
import { Scanner } from '../scanner/scanner.js';
import type { TokenList } from '../scanner/token-list.js';
import type { Source } from '../source.js';
import { isAtom } from '../terms/term.js';
import { decode, recover } from '../text/decode.js';
import { renamed, RenumberedSource, SourceFile } from '../text/source-file.js';
import type { Form, Problem } from '../tree/forms.js';
import type { LogEntry } from '../text/written-text.js';
import type { Budget } from '../budget.js';
import { Conditionals } from './conditionals.js';
import { attributeName, runDirective } from './directives.js';
import { encodingProblem } from './encoding-problems.js';
import { fileAttribute } from './file-attributes.js';
import { emptyFormProblem, giveUpAtCrash, giveUpAtInvalidBytes } from './giving-up.js';
import type { MacroTable } from './macros.js';
import { adviseOnNewerSyntax } from './newer-syntax.js';
import { defineFile, defineModuleName } from './predefined.js';
import type { Preprocessor } from './preprocessor.js';
import { salvage } from './salvage.js';

/** Ends the reading of a module, from however deep in its headers. */
export class Abandoned extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** Reads one file, a module's own or a header, a form at a time. */
export class FileReader {
  readonly options: ParseOptions;
  readonly syntax: Syntax;
  readonly tokens: TokenList;
  readonly macros: MacroTable;
  readonly budget: Budget;
  readonly scanner: Scanner;
  /** As the host found it. */
  readonly path: string;
  readonly encoding: Encoding;
  readonly file: SourceFile;
  /** The file as the last `-file` named and numbered it. */
  source: Source;
  /** The value of `?FILE`. */
  alias: string;
  /** Where the last token of the current form ends. */
  formEnd = 0;
  readonly entries: LogEntry[] = [];
  readonly conditionals = new Conditionals(this);
  private readonly encodingProblem: Problem | undefined;
  /** Whether the scanner's text stops short, at bytes that are not UTF-8. */
  private readonly isTruncated: boolean;

  constructor(
    readonly preprocessor: Preprocessor,
    { path, content }: FoundFile,
    readonly depth: number,
  ) {
    ({ options: this.options, syntax: this.syntax, tokens: this.tokens } = preprocessor);
    ({ macros: this.macros, budget: this.budget } = preprocessor);
    const isScript = depth === 0 && this.options.escript === true;
    const exact = decode(content, isScript ? 1 : 0);
    const recovered = this.options.recoverEncoding ? recover(content, exact) : undefined;
    const { text, encoding, invalidAt, codes } = recovered ?? exact;
    this.encoding = encoding;
    this.alias = preprocessor.displayed(path);
    this.path = path;
    this.source = this.file = new SourceFile(this.alias, text);
    this.isTruncated = invalidAt !== undefined;
    this.scanner = new Scanner(
      this.isTruncated ? text.slice(0, invalidAt) : text,
      this.syntax,
      this.tokens,
      codes,
    );
    // `escript` skips the first line, whatever it holds.
    if (isScript) this.scanner.position = this.scanner.text.indexOf('\n') + 1 || this.scanner.text.length;
    this.encodingProblem = recovered && encodingProblem(this.file, encoding, exact, this.syntax);
  }

  /** Where the next form is said to start. */
  get position(): number {
    return this.scanner.position;
  }

  read(): void {
    this.emit(fileAttribute(this.file, placeAt(0), this.file.path, 1));
    if (this.encodingProblem) this.emit(this.encodingProblem);
    defineFile(this.macros, this.alias);
    try {
      while (this.readForm());
      for (const fault of this.conditionals.finish(this.position)) this.report(fault);
    } catch (error) {
      throw error instanceof LimitFault ? new Abandoned(error.toProblem(this.source)) : error;
    }
  }

  emit(form: Form): void {
    this.preprocessor.forms.push(form);
  }

  log(entry: LogEntry): void {
    this.entries.push(entry);
  }

  report(fault: Fault, severity: Problem['severity'] = 'error'): void {
    this.budget.spendProblem(fault.place.at);
    this.emit(fault.toProblem(this.source, undefined, severity));
  }

  /** Changes the name that findings carry, and keeps the numbering of lines. */
  rename(path: string): void {
    if (this.source.path !== path) this.source = renamed(this.source, path);
  }

  /** A parser for the current form with its macros expanded. A form without any is not copied. */
  expandedParser(): Parser {
    const { tokens, source, syntax, budget } = this;
    if (!this.scanner.hasMacros) return new Parser(tokens, source, syntax, budget);
    const { expander } = this.preprocessor;
    const span = { source, start: tokens.start(0), end: this.formEnd };
    try {
      return new Parser(expander.expand(source), source, syntax, budget, expander.hasArguments);
    } finally {
      this.log({ type: 'uses', span, expanded: tokens.uses.slice() });
    }
  }

  /** Tells whether there may be more. */
  private readForm(): boolean {
    const { scanner, tokens } = this;
    const from = scanner.position;
    scanner.hasMaybe = this.preprocessor.features.includes('maybe_expr');
    const fault = catchFault(this.scanForm);
    if (this.isTruncated && giveUpAtInvalidBytes(this, from, fault)) return false;
    if (!fault && tokens.length === 0) return false;
    if (fault && scanner.hasCrashed) {
      giveUpAtCrash(this, from, fault);
      return false;
    }

    const start = fault && tokens.length === 0 ? fault.place.start : tokens.start(0);
    this.formEnd = fault ? scanner.position : tokens.end(tokens.length - 1);
    this.budget.spendTokens(tokens.length, 'tokens', start);
    if (fault) this.recoverFromScanner(fault, start);
    else this.actOnForm(start);
    return true;
  }

  private actOnForm(start: number): void {
    const { length } = this.tokens;
    const fault = catchFault(this.dispatch);
    if (fault) this.dropFormOn(fault, start, fault.module === 'epp' ? salvage(this, length) : undefined);
  }

  private readonly scanForm = (): boolean => this.scanner.scanForm();

  private recoverFromScanner(fault: Fault, start: number): void {
    const { source, file, position } = this;
    const { countsFrom } = this.scanner;
    if (this.conditionals.isSkipping) this.budget.spendProblem(start);
    else this.dropFormOn(fault, start);
    if (countsFrom === undefined) return;
    this.source = new RenumberedSource(source.path, file, position, source.position(countsFrom));
  }

  private readonly dispatch = (): void => {
    const name = attributeName(this.tokens);
    if (this.conditionals.isSkipping) return this.conditionals.skip(name);
    if (name !== undefined && (this.conditionals.read(name) || runDirective(this, name))) return;
    if (this.isUnwantedFunction()) return this.noteAttribute(this.tokens);
    const parser = this.expandedParser();
    this.noteAttribute(parser.tokens);
    this.emit(parser.is(Kind.None) ? emptyFormProblem(this) : parseForm(parser));
  };

  private isUnwantedFunction(): boolean {
    const { preprocessor, depth, tokens, file, formEnd } = this;
    if (!preprocessor.options.attributesOnly || depth > 0 || tokens.kind(0) !== Kind.Atom) return false;
    // One that lacks its full stop takes the next attribute with it, and that must not go unseen.
    return !/^[-?]/m.test(file.text.slice(tokens.start(0), formEnd));
  }

  /** `-module` defines its macros even if the rest of it does not parse. */
  private noteAttribute(tokens: TokenList): void {
    const name = attributeName(tokens) ?? '';
    const isDoc = this.syntax.docAttributes && (name === 'doc' || name === 'moduledoc');
    if (name !== 'module' && !isDoc) this.preprocessor.inPrefix = false;
    if (name !== 'module' && name !== 'extends') return;
    if (tokens.kind(2) !== Kind.OpenParen || tokens.kind(3) !== Kind.Atom) return;
    if (tokens.kind(4) === Kind.CloseParen || (name === 'module' && tokens.kind(4) === Kind.Comma)) {
      defineModuleName(this.macros, name === 'module' ? 'MODULE' : 'BASE_MODULE', tokens.text(3));
    }
  }

  private dropFormOn(fault: Fault, start: number, salvage?: Salvage): void {
    this.budget.spendProblem(fault.place.at);
    const problem = fault.toProblem(this.source, { source: this.source, start, end: this.formEnd });
    const help = (lacksMacro(fault) ? undefined : adviseOnNewerSyntax(this, start)) ?? pointToMacro(problem);
    this.emit({ ...problem, help: help ?? problem.help, ...(salvage && { salvage }) });
  }
}

function lacksMacro({ module, descriptor }: Fault): boolean {
  return module === 'epp' && descriptor.type === 'tuple' && isAtom(descriptor.elements[0], 'undefined');
}

/** The text at a macro's use does not show the token that is wrong. */
function pointToMacro({ macro, help }: Problem): string | undefined {
  if (help !== undefined || !macro?.definition) return undefined;
  const { source, start } = macro.definition;
  return `this comes from ?${macro.name}, which is defined at ${source.path}:${source.position(start).line}`;
}
