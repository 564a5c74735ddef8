import type { Level } from '@erlint/core';
import { WHOLE_MODULE, type RuleEntry } from './entries.js';
import { escaped, globsOf } from './globs.js';
import type { Options } from './options.js';
import type { ElvisConfig } from './read-config.js';

interface Override {
  readonly files: string[];
  readonly functions?: string[];
  readonly rules: Record<string, Level | [Level, Options]>;
}

/** A configuration of ours. */
export interface Translation {
  readonly elvis: { readonly attributes: boolean; readonly blindSpots: boolean };
  readonly overrides: Override[];
}

/** A group only switches rules on, as Elvis checks each apart from the others. `folder` is what the globs start from. */
export function translate({ groups, failsOnFindings }: ElvisConfig, folder: string): Translation {
  const level = failsOnFindings ? 'error' : 'warn';
  const overrides = groups.flatMap((group) => {
    const globs = globsOf(group, folder);
    return group.globs.length === 0
      ? []
      : merged(group.rules.flatMap((entry) => overridesFor(entry, globs, level)));
  });
  return { elvis: { attributes: true, blindSpots: true }, overrides };
}

function overridesFor({ rule, options, ignored }: RuleEntry, globs: string[], level: Level): Override[] {
  const modules = ignored.filter((each) => each.function === WHOLE_MODULE).map(({ module }) => module);
  if (modules.includes('*')) return [];
  const on: Override = {
    files: [...globs, ...modules.map((module) => `!${filesOf(module)}`)],
    rules: { [rule]: Object.keys(options).length > 0 ? [level, options] : level },
  };
  const functions = new Map<string, string[]>();
  for (const each of ignored) {
    if (each.function !== WHOLE_MODULE)
      functions.set(each.module, [...(functions.get(each.module) ?? []), each.function]);
  }
  return [
    on,
    ...[...functions].map(([module, names]): Override => ({
      files: module === '*' ? globs : [filesOf(module)],
      functions: names,
      rules: { [rule]: 'off' },
    })),
  ];
}

function filesOf(module: string): string {
  return `${escaped(module)}.{erl,hrl}`;
}

/** Makes one override of those that are for the same places. */
function merged(overrides: readonly Override[]): Override[] {
  const byPlaces = new Map<string, Override>();
  for (const override of overrides) {
    const key = JSON.stringify([override.files, override.functions]);
    const earlier = byPlaces.get(key);
    if (earlier) Object.assign(earlier.rules, override.rules);
    else byPlaces.set(key, override);
  }
  const all = [...byPlaces.values()];
  return [...all.filter(({ functions }) => !functions), ...all.filter(({ functions }) => functions)];
}
