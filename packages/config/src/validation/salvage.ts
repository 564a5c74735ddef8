import type { Config } from '../generated/config.js';
import { validateConfig } from '../generated/validators.cjs';
import { isObject } from '../objects.js';
import type { Key, Place, Problem } from '../problems.js';
import { mistakesIn, problemsAt } from './explain.js';

/** A value in which anything may be missing. */
export type Salvaged<T> = T extends object ? { readonly [K in keyof T]?: Salvaged<T[K]> | undefined } : T;

/** Validates a configuration and blanks out what is wrong, so that the rest can be searched for more mistakes. */
export function salvageConfig(
  data: unknown,
  place: Place,
): { config: Salvaged<Config>; problems: Problem[] } {
  const mistakes = mistakesIn(data, validateConfig);
  const rest = mistakes.reduce((value, { keys }) => without(value, keys), data);
  return { config: rest ?? {}, problems: problemsAt(place, mistakes) };
}

function without(value: unknown, [key, ...deeper]: readonly Key[]): unknown {
  if (typeof key === 'number' && Array.isArray(value)) return value.with(key, without(value[key], deeper));
  if (typeof key === 'string' && isObject(value)) return { ...value, [key]: without(value[key], deeper) };
  return undefined;
}
