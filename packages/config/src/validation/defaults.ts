import type { Rule } from '@erlint/core';
import { isObject } from '../objects.js';

/** The options of a rule that was given none. Most runs need no more, and so load no validator. */
export function defaultsOf(
  schema: Readonly<Record<string, unknown>>,
  given: Readonly<Record<string, unknown>> = {},
): Record<string, unknown> {
  const options = { ...given };
  for (const [name, property] of Object.entries(isObject(schema.properties) ? schema.properties : {})) {
    if (!isObject(property)) continue;
    const value = name in given ? given[name] : property.default;
    if (value !== undefined) options[name] = isObject(value) ? defaultsOf(property, value) : value;
  }
  return options;
}

export function requiredWithoutDefault(schema: Readonly<Record<string, unknown>>): string[] {
  const defaults = defaultsOf(schema);
  const required: unknown[] = Array.isArray(schema.required) ? schema.required : [];
  return required.map(String).filter((name) => !(name in defaults));
}

export function needsOptions({ options }: Rule): boolean {
  return options !== undefined && requiredWithoutDefault(options).length > 0;
}
