import { isAtom, list, termsEqual, type Term } from '@erlint/syntax';
import { elementsOf, keyOf, nameOf, tagged, valuesOf } from '../../options/proplists.js';

/** The entries of a rebar.config, by key. */
export type RebarConfig = ReadonlyMap<string, Term>;

export function configOf(entries: readonly Term[]): RebarConfig {
  return new Map(
    entries.flatMap((entry) => {
      const [key, value] = entry.type === 'tuple' ? entry.elements : [];
      return key?.type === 'atom' && value ? [[key.value, value] as const] : [];
    }),
  );
}

export function listIn(config: RebarConfig, key: string): readonly Term[] {
  return elementsOf(config.get(key));
}

/** Lists are joined, with the newer options last. Any other value is replaced. */
export function merge(older: RebarConfig, newer: RebarConfig): RebarConfig {
  const merged = new Map(older);
  for (const [key, value] of newer) {
    const before = older.get(key);
    const joins = before?.type === 'list' && value.type === 'list';
    merged.set(key, joins ? list([...without(before.elements, value.elements), ...value.elements]) : value);
  }
  return merged;
}

export function withProfiles(config: RebarConfig, profiles: readonly string[]): RebarConfig {
  // An umbrella and its application may each have a profile of one name.
  return profiles
    .flatMap((profile) => valuesOf(listIn(config, 'profiles'), profile))
    .map((entries) => configOf(elementsOf(entries)))
    .reduce(merge, config);
}

const OVERRIDES: Readonly<Record<string, (given: Term, before: readonly Term[]) => Term>> = {
  override: (given) => given,
  add: (given, before) => list([...elementsOf(given), ...before]),
  del: (given, before) => list(without(before, elementsOf(given))),
};

/** Applies an umbrella's `overrides`: first those for every application, then those that name this one. */
export function withOverrides(
  config: RebarConfig,
  overrides: readonly Term[],
  application: string,
): RebarConfig {
  const result = new Map(config);
  for (const named of [false, true]) {
    for (const [action, apply] of Object.entries(OVERRIDES)) {
      for (const parts of overrides.map((override) => tagged(override, action) ?? [])) {
        const applies = named ? parts.length === 2 && isAtom(parts[0], application) : parts.length === 1;
        if (!applies) continue;
        for (const [key, given] of configOf(elementsOf(parts.at(-1)))) {
          result.set(key, apply(given, listIn(result, key)));
        }
      }
    }
  }
  return result;
}

export function hasProfile(config: RebarConfig, profile: string): boolean {
  return valuesOf(listIn(config, 'profiles'), profile).length > 0;
}

/** rebar3 takes `src_dirs` and `extra_src_dirs` at the top level and among the compiler's options. */
export function foldersIn(config: RebarConfig, key: string, forTests = false): readonly Term[] {
  const options = [...listIn(config, 'erl_opts'), ...(forTests ? runnerOptions(config) : [])];
  return [...listIn(config, key), ...valuesOf(options, key).flatMap(elementsOf)].flatMap(branchesOf);
}

/** What `rebar3 eunit` or `rebar3 ct` adds. */
export function runnerOptions(config: RebarConfig): Term[] {
  return [...listIn(config, 'eunit_compile_opts'), ...listIn(config, 'ct_compile_opts')];
}

/** An entry such as `{if_var_true, debug, debug_info}` is for a rebar.config.script to decide. */
export function isConditional(entry: Term): boolean {
  return entry.type === 'tuple' && (nameOf(keyOf(entry))?.startsWith('if_') ?? false);
}

/** All that an entry may turn into. */
export function branchesOf(entry: Term): Term[] {
  if (entry.type !== 'tuple' || !isConditional(entry)) return [entry];
  return entry.elements
    .filter((part, index, all) => part.type === 'tuple' || index === all.length - 1)
    .flatMap(branchesOf);
}

function without(terms: readonly Term[], unwanted: readonly Term[]): Term[] {
  return terms.filter((term) => !unwanted.some((other) => termsEqual(term, other)));
}
