import type { Rule } from '@erlint/core';
import { defineRule, PatternError, patternRule } from '@erlint/sdk';
import { validatePattern } from './generated/validators.cjs';
import type { Problem } from './problems.js';
import type { Source } from './sources.js';

/** Keeps the name of a pattern with a mistake known, so that the mistake is reported only once. */
const BROKEN = defineRule({ docs: { summary: '' }, messages: {}, create: () => ({}) });

/** The rules of a source's `patterns`, by their full names. */
export function patternRules({ config, place }: Source, problems: Problem[]): [name: string, rule: Rule][] {
  return Object.entries(config.patterns ?? {}).map(([name, entry]) => {
    try {
      if (!validatePattern(entry)) return [`pattern/${name}`, BROKEN];
      return [`pattern/${name}`, { ...patternRule(entry), level: entry.level ?? 'warn' }];
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      problems.push({ place: place.at('patterns', name, error.key), message: error.message });
      return [`pattern/${name}`, BROKEN];
    }
  });
}
