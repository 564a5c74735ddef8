import type { Rule } from '@erlint/core';
import { isObject } from './objects.js';

export interface ConfigSchema {
  readonly properties: Readonly<Record<string, object>>;
  readonly definitions: Readonly<Record<string, unknown>>;
}

/** The schema of a configuration, with `rules` spelt out so that an editor can complete their names and options. */
export function withRules(schema: ConfigSchema, rules: ReadonlyMap<string, Rule>): ConfigSchema {
  const sorted = [...rules].sort(([a], [b]) => (a < b ? -1 : 1));
  const prefixed = sorted.map(([name]) => name).filter((name) => name.includes('/'));
  const spelt = {
    description: 'The level of each rule, alone or with its options.',
    type: 'object',
    properties: Object.fromEntries(sorted.map(([name, rule]) => [name, entrySchema(name, rule)])),
    // Patterns, and the rules of plugins that this schema does not cover.
    patternProperties: { [`^(?!(${prefixed.join('|')})$).+/`]: { $ref: '#/definitions/ruleEntry' } },
    additionalProperties: false,
  };
  return { ...schema, definitions: { ...schema.definitions, rules: spelt } };
}

function entrySchema(name: string, { docs, options }: Rule): object {
  const level = { $ref: '#/definitions/level' };
  // In draft 7 a description beside `$ref` would not count.
  if (options === undefined)
    return { description: docs.summary, allOf: [{ $ref: '#/definitions/ruleEntry' }] };
  const pointer = `#/definitions/rules/properties/${name.replaceAll('/', '~1')}/anyOf/1/items/1`;
  return {
    description: docs.summary,
    anyOf: [level, { type: 'array', minItems: 1, maxItems: 2, items: [level, rebased(options, pointer)] }],
  };
}

/** A schema whose references to its own parts still hold when it stands at `pointer` in another. */
function rebased(schema: unknown, pointer: string): unknown {
  if (Array.isArray(schema)) return schema.map((item) => rebased(item, pointer));
  if (!isObject(schema)) return schema;
  return Object.fromEntries(
    Object.entries(schema).map(([key, value]) => [
      key,
      key === '$ref' && typeof value === 'string' ? value.replace(/^#/, pointer) : rebased(value, pointer),
    ]),
  );
}
