import type { Pack, Rule } from '@erlint/core';

/** The packs that come with erlint. */
export interface BuiltInPacks {
  /** Their rules go by their bare names, as `unused-vars` does. */
  readonly unprefixed: readonly Pack[];
  readonly prefixed: readonly Pack[];
}

/** Names that no plugin can have. One may share the name of any other built-in pack, which came later than plugins did. */
export const RESERVED_PACK_NAMES: readonly string[] = ['pattern', 'erl-lint', 'xref'];

export function prefixedRules(pack: Pack): [name: string, rule: Rule][] {
  return Object.entries(pack.rules).map(([name, rule]) => [`${pack.name}/${name}`, rule]);
}

export function builtInRules({ unprefixed, prefixed }: BuiltInPacks): Map<string, Rule> {
  return new Map([
    ...unprefixed.flatMap((pack) => Object.entries(pack.rules)),
    ...prefixed.flatMap(prefixedRules),
  ]);
}

/** For the name of each rule, the `pack/*` that covers it. */
export function wildcardsOf(names: Iterable<string>, { unprefixed }: BuiltInPacks): Map<string, string> {
  const packOf = (name: string): string | undefined =>
    unprefixed.find(({ rules }) => Object.hasOwn(rules, name))?.name ?? name.split('/')[0];
  return new Map(Array.from(names, (name) => [name, `${packOf(name) ?? ''}/*`]));
}
