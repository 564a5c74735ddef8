import type { Rule } from '@erlint/core';
import { defineRule, PatternError, patternRule } from '@erlint/sdk';
import { validatePattern } from './generated/validators.cjs';
import { plainVariableHint } from './plain-variables.js';
import type { Loading, Source } from './sources.js';

/** Keeps the name of a pattern with a mistake known, so that the mistake is reported only once. */
const BROKEN = defineRule({ docs: { summary: '' }, messages: {}, create: () => ({}) });

/** The rules of a source's `patterns`, by their full names. */
export function patternRules(
  { config, place }: Source,
  { problems, notices }: Loading,
): [name: string, rule: Rule][] {
  return Object.entries(config.patterns ?? {}).map(([name, entry]) => {
    try {
      if (!validatePattern(entry)) return [`pattern/${name}`, BROKEN];
      for (const text of [entry.match].flat()) {
        // One who writes a hole, or `_`, knows the difference.
        const message = /_@|\b_\b/.test(text) ? undefined : plainVariableHint(text);
        if (message !== undefined) notices.push({ place: place.at('patterns', name, 'match'), message });
      }
      return [`pattern/${name}`, { ...patternRule(entry), level: entry.level ?? 'warn' }];
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      problems.push({ place: place.at('patterns', name, error.key), message: error.message });
      return [`pattern/${name}`, BROKEN];
    }
  });
}
