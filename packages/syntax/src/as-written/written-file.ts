import { SourceFile } from '../text/source-file.js';
import type { Source, Span } from '../source.js';
import type { Conditional, WrittenForm, WrittenNode } from '../tree/as-written.js';
import type { Comment, Token } from '../written.js';
import { Branches } from './branches.js';
import { FormReader } from './form-reader.js';
import { lexemesOf, scanForms, type Lexemes } from './scan.js';

/** A branch of a conditional. */
export interface Branch {
  /** The `-ifdef`, `-ifndef` or `-if`. */
  readonly opening: Conditional;
  /** What begins the branch: `opening` itself, an `-elif` or the `-else`. */
  readonly directive: Conditional;
}

/** One module or header as its author wrote it: no macro is expanded, no header read and no branch skipped. */
export interface WrittenFile {
  /** What `-module` says. A header has none. */
  readonly moduleName: string | undefined;
  readonly forms: readonly WrittenForm[];
  /** Only white space lies between these and the comments. */
  readonly tokens: readonly Token[];
  readonly comments: readonly Comment[];
  /** The node with the outermost of the parentheses that group it, if it has any. */
  parenthesesAround(node: WrittenNode): Span | undefined;
  /** The branches that some text lies in, outermost first. */
  branchesAround(span: Span): readonly Branch[];
}

/** Never fails: what cannot be parsed is a `raw` node. `release` matters only where its scanner differs. */
export function parseWritten(source: Source | string, release?: number): WrittenFile {
  return new LazyWrittenFile(typeof source === 'string' ? new SourceFile('', source) : source, release);
}

class LazyWrittenFile implements WrittenFile {
  readonly forms: WrittenForm[] = [];
  readonly moduleName: string | undefined;
  readonly #reader: FormReader;
  readonly #release: number | undefined;
  #lexemes: Lexemes | undefined;
  #branches: Branches | undefined;

  constructor(source: Source, release: number | undefined) {
    this.#release = release;
    this.#reader = new FormReader(source);
    scanForms(source, release, (tokens) => this.forms.push(this.#reader.read(tokens)));
    this.moduleName = this.forms.find((form) => form.type === 'moduleAttribute')?.name;
  }

  get tokens(): readonly Token[] {
    return this.#scanned().tokens;
  }

  get comments(): readonly Comment[] {
    return this.#scanned().comments;
  }

  readonly parenthesesAround = (node: WrittenNode): Span | undefined => this.#reader.parentheses.get(node);

  readonly branchesAround = ({ start }: Span): readonly Branch[] =>
    (this.#branches ??= new Branches(this.forms)).at(start);

  #scanned(): Lexemes {
    const { source, keywordsAsAtoms } = this.#reader;
    return (this.#lexemes ??= lexemesOf(source, this.#release, (start) => keywordsAsAtoms.has(start)));
  }
}
