import type { DefinedError } from 'ajv';
import { isObject } from '../objects.js';
import type { Key, Place, Problem } from '../problems.js';
import { nearest, suggest } from './nearest.js';

/** What ajv's validators have in common, precompiled or not. They are made with `allErrors` and `verbose`. */
export interface Validator<Valid = unknown> {
  (data: unknown): data is Valid;
  readonly errors?: readonly unknown[] | null | undefined;
}

export interface Mistake {
  /** The way from the validated value to what is wrong in it. */
  readonly keys: readonly Key[];
  readonly message: string;
}

/** What people who come from ESLint write. */
const ESLINT_LEVELS = ['off', 'warn', 'error'];
const ESLINT_KEYS = new Map([
  ['ignorePatterns', 'ignores'],
  ['severity', 'level'],
]);

/** Each thing that is wrong with `data`, once, in a user's words. */
export function mistakesIn(data: unknown, validate: Validator): Mistake[] {
  if (validate(data)) return [];
  // Our validators have only ajv's own keywords.
  const errors = (validate.errors ?? []) as readonly DefinedError[];
  const telling = errors.filter((error) => !isSummary(error, errors) && !isOtherBranch(error, errors));
  return telling.flatMap((error) => {
    const keys = keysOf(error.instancePath, data);
    if (!isMismatch(error)) return [explain(error, keys)];
    const alike = telling.filter((other) => isMismatch(other) && other.instancePath === error.instancePath);
    return error === alike[0] ? [{ keys, message: explainMismatch(alike) }] : [];
  });
}

export function problemsAt(place: Place, mistakes: readonly Mistake[]): Problem[] {
  return mistakes.map(({ keys, message }) => ({ place: place.at(...keys), message }));
}

export function describeValue(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  if (isObject(value)) return 'an object';
  if (typeof value === 'function') return 'a function';
  if (value === undefined) return 'nothing';
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- only primitives are left
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

/** An error that only says that those before it exist. */
function isSummary(error: DefinedError, all: readonly DefinedError[]): boolean {
  if (!['anyOf', 'oneOf', 'if', 'propertyNames'].includes(error.keyword)) return false;
  return all.some((other) => other !== error && isWithin(other, error));
}

/** A value that failed deep inside one of its alternatives was not meant for the others. */
function isOtherBranch(error: DefinedError, all: readonly DefinedError[]): boolean {
  if (!isMismatch(error)) return false;
  return all.some(
    (other) =>
      isWithin(other, error) &&
      (other.instancePath !== error.instancePath || !(isMismatch(other) || isSummary(other, all))),
  );
}

function isWithin(inner: DefinedError, outer: DefinedError): boolean {
  return `${inner.instancePath}/`.startsWith(`${outer.instancePath}/`);
}

function isMismatch({ keyword }: DefinedError): boolean {
  return keyword === 'type' || keyword === 'enum' || keyword === 'const';
}

function explainMismatch(errors: readonly DefinedError[]): string {
  const found = errors[0]?.data;
  const values = errors.flatMap((error): unknown[] => {
    if (error.keyword === 'enum') return error.params.allowedValues;
    return error.keyword === 'const' ? [error.params.allowedValue] : [];
  });
  const types = errors.flatMap((error) =>
    error.keyword === 'type' && error.parentSchema?.enum === undefined ? [error.params.type].flat() : [],
  );
  const expected = new Set([...values.map((value) => JSON.stringify(value)), ...types.map(withArticle)]);
  const words = values.filter((value) => typeof value === 'string');
  const match = wordMeant(found, words);
  const hint = match === undefined ? '' : `; did you mean "${match}"?`;
  return `expected ${listOfChoices([...expected])}, found ${describeValue(found)}${hint}`;
}

function wordMeant(found: unknown, words: readonly string[]): string | undefined {
  if (typeof found === 'string') return words.find((word) => found.startsWith(word)) ?? nearest(found, words);
  return typeof found === 'number' ? words.find((word) => word === ESLINT_LEVELS[found]) : undefined;
}

function withArticle(type: string): string {
  if (type === 'null') return type;
  return `${/^[aeiou]/.test(type) ? 'an' : 'a'} ${type}`;
}

function listOfChoices(choices: readonly string[]): string {
  return choices.length < 2
    ? choices.join()
    : `${choices.slice(0, -1).join(', ')} or ${choices.slice(-1).join()}`;
}

function explain(error: DefinedError, keys: readonly Key[]): Mistake {
  const requirement = error.message ?? 'is not valid';
  if (error.propertyName !== undefined) {
    return { keys: [...keys, error.propertyName], message: `the name ${requirement}` };
  }
  switch (error.keyword) {
    case 'additionalProperties': {
      const key = error.params.additionalProperty;
      const properties: unknown = error.parentSchema?.properties;
      const known = isObject(properties) ? Object.keys(properties) : [];
      const ours = known.find((name) => name === ESLINT_KEYS.get(key));
      return { keys: [...keys, key], message: `unknown key${suggest(ours ?? key, known)}` };
    }
    case 'required':
      return { keys: [...keys, error.params.missingProperty], message: 'is required' };
    case 'minItems':
    case 'minLength':
      if (error.params.limit === 1) return { keys, message: 'must not be empty' };
  }
  const found = typeof error.data === 'object' ? '' : `, found ${describeValue(error.data)}`;
  return { keys, message: `${requirement.replace('NOT', 'not')}${found}` };
}

/** Reads a JSON pointer. Only the data can tell an index from a key made of digits. */
function keysOf(pointer: string, data: unknown): Key[] {
  let value = data;
  return pointer
    .split('/')
    .slice(1)
    .map((escaped) => {
      const name = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
      const key = Array.isArray(value) ? Number(name) : name;
      value = typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined;
      return key;
    });
}
