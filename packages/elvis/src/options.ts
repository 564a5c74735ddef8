import { isAtom, type Term } from '@erlint/syntax';
import { readRegex } from './regex.js';
import {
  expected,
  readAtom,
  readBoolean,
  readChoice,
  readCount,
  readFunction,
  readList,
  readOneOf,
  readText,
  type Reader,
} from './values.js';

export type Options = Record<string, unknown>;

/** Gives our options for one of Elvis's. `given` has all that the entry sets, by Elvis's names. */
export type OptionReader = (term: Term, given: ReadonlyMap<string, Term>) => Options;

export function option(ours: string, read: Reader<unknown>): OptionReader {
  return (term) => ({ [ours]: read(term) });
}

/** For an option whose value `same` repeats that of another. */
export function orSameAs(
  other: string,
  otherDefault: unknown,
  ours: string,
  read: Reader<unknown>,
): OptionReader {
  return (term, given) => {
    const value = isAtom(term, 'same') ? given.get(other) : term;
    return { [ours]: value ? read(value) : otherDefault };
  };
}

export const MAX = option('max', readCount);

export const NAMING = {
  regex: option('pattern', readRegex),
  forbidden_regex: option('forbidden', readRegex),
};

export const LENGTH = {
  max_length: MAX,
  count_comments: option('countComments', readBoolean),
  count_whitespace: option('countBlankLines', readBoolean),
};

export const PATTERNS = { regexes: option('patterns', readList(readRegex)) };

export const ALLOWED_DEPENDENCIES = option('allow', readList(readAtom));

export const readCalls = readList((term) => {
  const [module, name, arity] = readFunction(term);
  return `${module}:${name}/${arity}`;
});

const readSide = readOneOf('left', 'right');

const readSides = readList((term) => {
  const [side, token, extra] = term.type === 'tuple' ? term.elements : [];
  if (!side || !token || extra) expected('{left, "Token"} or {right, "Token"}', term);
  return { side: readSide(side), token: readText(token) };
});

export const SIDES: OptionReader = (term) => {
  const sides = readSides(term);
  const on = (wanted: string): string[] =>
    sides.filter(({ side }) => side === wanted).map(({ token }) => token);
  return { before: on('left'), after: on('right') };
};

export const readSimplifications = readList(
  readChoice({
    list_append_left_empty: '[] ++ X',
    list_append_right_empty: 'X ++ []',
    list_subtract_from_empty: '[] -- X',
    list_subtract_empty: 'X -- []',
    add_zero_right: 'X + 0',
    subtract_zero: 'X - 0',
    subtract_from_zero: '0 - X',
    multiply_by_one_right: 'X * 1',
    multiply_by_one_left: '1 * X',
    div_by_one: 'X div 1',
    rem_by_one: 'X rem 1',
    andalso_true: 'true andalso X',
    orelse_false: 'false orelse X',
    not_true: 'not true',
    not_false: 'not false',
    band_neg_one: 'X band -1',
    bor_zero: 'X bor 0',
    bxor_zero: 'X bxor 0',
  }),
);
