import { inspect } from 'node:util';
import { ParseError, parseTerm as parseOneTerm, type Term } from '@erlint/syntax';
import { MalformedFormError, parseAbstractTerms } from '@erlint/syntax/abstract';

/** A term, or its text as Erlang writes it. */
export type TermOrText = Term | string;

type Fields = Partial<Record<string, unknown>>;

const isString = (value: unknown): boolean => typeof value === 'string';
const isPair = (value: unknown): boolean => Array.isArray(value) && value.length === 2;

const HAS_ITS_FIELDS: Readonly<Record<Term['type'], (term: Fields) => boolean>> = {
  atom: ({ value }) => isString(value),
  string: ({ value }) => isString(value),
  integer: ({ value }) => typeof value === 'bigint',
  float: ({ value }) => Number.isFinite(value),
  list: ({ elements }) => Array.isArray(elements),
  tuple: ({ elements }) => Array.isArray(elements),
  map: ({ entries }) => Array.isArray(entries) && entries.every(isPair),
  binary: ({ bytes, bitSize }) => bytes instanceof Uint8Array && Number.isInteger(bitSize),
  fun: ({ module, name, arity }) => isString(module) && isString(name) && Number.isInteger(arity),
};

/** One term from its text. The full stop is optional. */
export function parseTerm(text: string): Term {
  return withPlainErrors(() => parseOneTerm(text));
}

export function toTerm(input: TermOrText): Term {
  if (typeof input === 'string') return parseTerm(input);
  assertTerm(input);
  return input;
}

/** Terms, or a text in which each ends with a full stop. */
export function toTerms(input: readonly TermOrText[] | string): Term[] {
  if (typeof input === 'string') return withPlainErrors(() => parseAbstractTerms(input));
  if (!Array.isArray(input)) throw new TypeError(`expected an array or a string, found ${inspect(input)}`);
  return input.map(toTerm);
}

/** Callers see JavaScript's own errors, so that there are no classes of ours to import. */
export function withPlainErrors<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof MalformedFormError) throw new TypeError(error.message, { cause: error });
    if (!(error instanceof ParseError)) throw error;
    const { line, column = 1 } = error.problem.source.position(error.problem.at);
    throw new SyntaxError(`${line}:${column}: ${error.message}`, { cause: error });
  }
}

/** Terms are often built by hand, in code that no compiler has checked. */
function assertTerm(root: unknown): void {
  const pending = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    if (!hasShapeOfTerm(value)) throw new TypeError(`expected a term, found ${inspect(value, { depth: 1 })}`);
    if (value.type === 'list' && value.tail) pending.push(value.tail);
    if (value.type === 'list' || value.type === 'tuple')
      for (const part of value.elements) pending.push(part);
    if (value.type === 'map') for (const entry of value.entries) pending.push(...entry);
  }
}

function hasShapeOfTerm(value: unknown): value is Term {
  if (typeof value !== 'object' || value === null || !('type' in value)) return false;
  return Object.entries(HAS_ITS_FIELDS).some(([type, hasFields]) => value.type === type && hasFields(value));
}
