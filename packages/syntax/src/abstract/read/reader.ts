import type { Position, Source } from '../../source.js';
import { formatTerm } from '../../terms/format.js';
import { listElements } from '../../terms/lists.js';
import type { Term } from '../../terms/term.js';
import type { AtomLiteral } from '../../tree/expressions.js';
import type { Problem } from '../../tree/forms.js';
import type { Located } from '../../tree/located.js';
import { readAnnotations } from '../annotation.js';

const COLUMNS = 2 ** 23;
const LINES = 2 ** 29;
const EXCERPT_LENGTH = 80;

/** A term that is not what the abstract format has in its place. */
export class MalformedFormError extends Error {
  override readonly name = 'MalformedFormError';
}

/** A file whose text is not at hand. An offset encodes a line, a column and the mark of generated code. */
class AnnotatedSource implements Source {
  readonly text = '';

  constructor(readonly path: string) {}

  static offsetOf(line: number, column: number, generated: boolean): number {
    return (line * COLUMNS + column) * 2 + Number(generated);
  }

  position(offset: number): Position {
    const place = Math.floor(offset / 2);
    return { line: Math.floor(place / COLUMNS), column: place % COLUMNS || undefined };
  }

  isGenerated(offset: number): boolean {
    return offset % 2 === 1;
  }
}

/** `{Tag, Annotation, Parts...}` taken apart. */
export interface Opened {
  readonly term: Term;
  /** The tag and the number of parts after the annotation: `call/2`. */
  readonly shape: string;
  readonly place: Located;
  /** Counted from 0. */
  readonly part: (index: number) => Term;
}

export interface ReadOptions {
  /** Whose forms these are, until a `file` attribute says otherwise. */
  readonly path: string;
  /** Whether to keep the marks of generated code. */
  readonly keepGenerated?: boolean | undefined;
}

/** What reading any part of the abstract format needs: the current file, and checks that say what was expected. */
export class Reader {
  /** Mistakes that `erl_lint` has a name for, but that the tree cannot hold. */
  readonly problems: Problem[] = [];
  path: string;
  private readonly sources = new Map<string, Source>();

  constructor(private readonly options: ReadOptions) {
    this.path = options.path;
  }

  source(path: string = this.path): Source {
    const source = this.sources.get(path) ?? new AnnotatedSource(path);
    this.sources.set(path, source);
    return source;
  }

  fail(expected: string, found: Term): never {
    const text = formatTerm(found);
    const excerpt = text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}...` : text;
    throw new MalformedFormError(`expected ${expected}, found ${excerpt}`);
  }

  complain(place: Located, descriptor: Term, message: string): void {
    const problem = { severity: 'error', module: 'erl_lint', descriptor, message, help: undefined } as const;
    this.problems.push({ type: 'problem', ...place, ...problem });
  }

  place(annotation: Term): Located {
    const { location, file, generated } =
      readAnnotations(annotation) ?? this.fail('an annotation', annotation);
    const [line, column] = typeof location === 'number' ? [location, 0] : location;
    if (line >= LINES || column >= COLUMNS) this.fail('a smaller line and column', annotation);
    const at = AnnotatedSource.offsetOf(line, column, Boolean(generated && this.options.keepGenerated));
    return { source: this.source(file), start: at, end: at, at, macro: undefined };
  }

  open(term: Term, expected: string): Opened {
    const [tag, annotation, ...parts] = term.type === 'tuple' ? term.elements : [];
    if (tag?.type !== 'atom' || !annotation) this.fail(expected, term);
    if (!readAnnotations(annotation)) this.fail(`${expected} with an annotation in second place`, term);
    return {
      term,
      shape: `${tag.value}/${parts.length}`,
      place: this.place(annotation),
      part: (index) => parts[index] ?? this.fail(expected, term),
    };
  }

  /** Opens what must have one of the given shapes. */
  expect(term: Term, expected: string, ...shapes: string[]): Opened {
    const opened = this.open(term, expected);
    return shapes.includes(opened.shape) ? opened : this.fail(expected, term);
  }

  list(term: Term): readonly Term[] {
    return listElements(term) ?? this.fail('a list', term);
  }

  each<Item>(term: Term, read: (reader: Reader, element: Term) => Item): Item[] {
    return this.list(term).map((element) => read(this, element));
  }

  oneOrMore<Item>(term: Term, read: (reader: Reader, element: Term) => Item): Item[] {
    const items = this.each(term, read);
    return items.length > 0 ? items : this.fail('a list that is not empty', term);
  }

  pair(term: Term, expected: string): readonly [Term, Term] {
    const [first, second, extra] = term.type === 'tuple' ? term.elements : [];
    return first && second && !extra ? [first, second] : this.fail(expected, term);
  }

  name(term: Term): string {
    return term.type === 'atom' ? term.value : this.fail('an atom', term);
  }

  count(term: Term): number {
    return term.type === 'integer' && term.value >= 0n
      ? Number(term.value)
      : this.fail('a natural number', term);
  }

  atomLiteral(term: Term): AtomLiteral {
    const opened = this.expect(term, 'an atom node', 'atom/1');
    return { type: 'atom', ...opened.place, value: this.name(opened.part(0)) };
  }
}

/** The atom that a tuple starts with. */
export function tagOf(term: Term): string | undefined {
  const tag = term.type === 'tuple' ? term.elements[0] : undefined;
  return tag?.type === 'atom' ? tag.value : undefined;
}
