import type { Ajv } from 'ajv';
import type { OptionsSchema, Rule } from '@erlint/core';
import { optionValidators } from '../generated/validators.cjs';
import { messageOf } from '../problems.js';
import { AJV_OPTIONS } from './ajv-options.js';
import { mistakesIn, type Mistake, type Validator } from './explain.js';

export interface CheckedOptions {
  /** With their defaults filled in. */
  readonly options: unknown;
  readonly mistakes: readonly Mistake[];
}

/** Checks options against their rule's schema. Only the schema of a plugin's rule needs ajv's compiler. */
export class OptionsChecker {
  #compiler: Ajv | undefined;

  async check(rule: Rule, given: object): Promise<CheckedOptions> {
    if (rule.options === undefined) {
      return Object.keys(given).length === 0
        ? { options: undefined, mistakes: [] }
        : refusal('the rule has no options');
    }
    let validate: Validator;
    try {
      validate = optionValidators.get(JSON.stringify(rule.options)) ?? (await this.#compile(rule.options));
    } catch (error) {
      return refusal(`the rule's own schema of options is not valid: ${messageOf(error)}`);
    }
    let options: object;
    try {
      // Defaults are written into the value, which a pack may share or freeze.
      options = structuredClone(given);
    } catch {
      return refusal('the options must be plain data');
    }
    return { options, mistakes: mistakesIn(options, validate) };
  }

  async #compile(schema: OptionsSchema): Promise<Validator> {
    const { default: ajv } = await import('ajv');
    this.#compiler ??= new ajv.Ajv({ ...AJV_OPTIONS, addUsedSchema: false });
    return this.#compiler.compile(schema);
  }
}

function refusal(message: string): CheckedOptions {
  return { options: undefined, mistakes: [{ keys: [], message }] };
}
