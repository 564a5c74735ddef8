import type { Pack, Rule } from '@erlint/core';

/** The packs that come with erlint. */
export interface BuiltInPacks {
  /** Their rules go by their bare names, as `unused-vars` does. */
  readonly unprefixed: readonly Pack[];
  readonly prefixed: readonly Pack[];
}

export function prefixedRules(pack: Pack): [name: string, rule: Rule][] {
  return Object.entries(pack.rules).map(([name, rule]) => [`${pack.name}/${name}`, rule]);
}

export function builtInRules({ unprefixed, prefixed }: BuiltInPacks): Map<string, Rule> {
  return new Map([
    ...unprefixed.flatMap((pack) => Object.entries(pack.rules)),
    ...prefixed.flatMap(prefixedRules),
  ]);
}
