// From schema/: the types, the precompiled validators, and the parts of the configuration's schema that list rules.
import { readFileSync } from 'node:fs';
import { builtInRules } from '@erlint/config';
import { AJV_OPTIONS, withRules, type ConfigSchema } from '@erlint/config/schema';
import type { Rule } from '@erlint/core';
import { RELEASES } from '@erlint/otp';
import { BUILT_IN_PACKS } from '@erlint/runner';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { compile } from 'json-schema-to-typescript';
import type { Generator } from './generator.js';

const FOLDER = 'packages/config/src/generated';
const BANNER = '// Generated from schema/ by `npm run generate`.';

/** Each validator's schema and the type that it proves. */
const VALIDATORS = {
  validateConfig: { schema: 'config', type: "import('./config.js').Config" },
  validatePattern: { schema: 'config#/definitions/pattern', type: "import('./config.js').Pattern" },
  validateTransform: { schema: 'config#/definitions/transform', type: "import('./config.js').Transform" },
  validatePack: { schema: 'pack', type: "import('./pack.js').PackData" },
  validateBaseline: { schema: 'baseline', type: "import('./baseline.js').Baseline" },
};

function readSchema(name: string): ConfigSchema {
  // All of our schemas have properties and definitions.
  return JSON.parse(readFileSync(`schema/${name}.schema.json`, 'utf8')) as ConfigSchema;
}

/** The schema without the names of rules. The loader checks those, for it knows the plugins too. */
function generalConfigSchema(): ConfigSchema {
  const schema = readSchema('config');
  const release = { description: 'The OTP release that the code is for.', type: 'integer', enum: RELEASES };
  const rules = { type: 'object', additionalProperties: { $ref: '#/definitions/ruleEntry' } };
  return { ...schema, definitions: { ...schema.definitions, release, rules } };
}

/** An interface such as `Pack` has no index signature, which the type of a plain JSON object would ask of it. */
function acceptingPacks(schema: ConfigSchema): ConfigSchema {
  const { plugins } = schema.properties;
  return {
    ...schema,
    properties: { ...schema.properties, plugins: { ...plugins, items: { tsType: '(string | object)' } } },
  };
}

function typesOf(schema: object): Promise<string> {
  return compile(structuredClone(schema), '', {
    bannerComment: BANNER,
    format: false,
    ignoreMinAndMaxItems: true,
    additionalProperties: false,
  });
}

function validatorCode(config: ConfigSchema, rules: Iterable<Rule>): string {
  const ajv = new Ajv({ ...AJV_OPTIONS, inlineRefs: false, code: { source: true, lines: true } });
  ajv
    .addSchema(config, 'config')
    .addSchema(readSchema('pack'), 'pack')
    .addSchema(readSchema('baseline'), 'baseline');
  const exported = Object.fromEntries(Object.entries(VALIDATORS).map(([name, { schema }]) => [name, schema]));
  const entries: string[] = [];
  for (const { options } of rules) {
    if (options === undefined) continue;
    const name = `options${entries.length}`;
    ajv.addSchema({ ...options }, (exported[name] = name));
    entries.push(`[${JSON.stringify(JSON.stringify(options))}, exports.${name}]`);
  }
  return `${BANNER}\n${standalone.default(ajv, exported)}\nexports.optionValidators = new Map([\n${entries.join(',\n')}\n]);\n`;
}

function validatorTypes(): string {
  return [
    BANNER,
    "type Validator<Valid = unknown> = import('../validation/explain.js').Validator<Valid>;",
    ...Object.entries(VALIDATORS).map(([name, { type }]) => `export const ${name}: Validator<${type}>;`),
    "/** For the options of built-in rules, by their schema's JSON text. */",
    'export const optionValidators: ReadonlyMap<string, Validator>;',
  ].join('\n');
}

export default {
  owns: [FOLDER],
  async generate() {
    const rules = builtInRules(BUILT_IN_PACKS);
    const config = generalConfigSchema();
    return {
      'schema/config.schema.json': JSON.stringify(withRules(config, rules)),
      [`${FOLDER}/config.ts`]: await typesOf(acceptingPacks(config)),
      [`${FOLDER}/pack.ts`]: await typesOf(readSchema('pack')),
      [`${FOLDER}/baseline.ts`]: await typesOf(readSchema('baseline')),
      [`${FOLDER}/report.ts`]: await typesOf(readSchema('report')),
      [`${FOLDER}/validators.cjs`]: validatorCode(config, rules.values()),
      [`${FOLDER}/validators.d.cts`]: validatorTypes(),
    };
  },
} satisfies Generator;
