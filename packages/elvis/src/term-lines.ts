import { list, parseTermFile, SourceFile, termOf, tuple, type Expression, type Term } from '@erlint/syntax';

export interface LineRemark {
  readonly line: number | undefined;
  readonly message: string;
}

/** The terms of a file, and the line of each of their parts. */
export class TermLines {
  readonly terms: readonly Term[];
  readonly syntaxErrors: readonly LineRemark[];
  readonly #source: SourceFile;
  readonly #offsets = new Map<Term, number>();

  constructor(text: string) {
    this.#source = new SourceFile('', text);
    const { terms, problems } = parseTermFile(this.#source);
    this.terms = terms.map((expression) => this.#termOf(expression));
    this.syntaxErrors = problems.map(({ at, message }) => ({
      line: this.#source.position(at).line,
      message,
    }));
  }

  lineOf(term: Term): number | undefined {
    const offset = this.#offsets.get(term);
    return offset === undefined ? undefined : this.#source.position(offset).line;
  }

  #termOf(expression: Expression): Term {
    const term = this.#build(expression);
    this.#offsets.set(term, expression.start);
    return term;
  }

  #build(expression: Expression): Term {
    const each = (parts: readonly Expression[]): Term[] => parts.map((part) => this.#termOf(part));
    if (expression.type === 'tuple') return tuple(...each(expression.elements));
    if (expression.type === 'list' && !expression.tail) return list(each(expression.elements));
    if (expression.type !== 'map') return termOf(expression) ?? list([]);
    return {
      type: 'map',
      entries: expression.fields.map(({ key, value }) => [this.#termOf(key), this.#termOf(value)]),
    };
  }
}
