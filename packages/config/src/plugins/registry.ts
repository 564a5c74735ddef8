import type { Rule } from '@erlint/core';
import { prefixedRules, RESERVED_PACK_NAMES, type BuiltInPacks } from '../built-in.js';
import { Place } from '../problems.js';
import type { LoadedPack } from './load.js';

/** The packs of one configuration. A plugin's rules and configurations win over those of a built-in pack of its name. */
export class PackRegistry {
  readonly builtIn: readonly LoadedPack[];
  readonly plugins: LoadedPack[] = [];
  readonly #unprefixed: BuiltInPacks['unprefixed'];
  #isComplete = true;

  constructor({ unprefixed, prefixed }: BuiltInPacks) {
    this.#unprefixed = unprefixed;
    this.builtIn = [...unprefixed, ...prefixed].map((pack) => ({
      pack,
      file: undefined,
      place: new Place(`the built-in pack ${pack.name}`),
      folder: import.meta.dirname,
    }));
  }

  /** The plugin of that name, and then the built-in pack. */
  named(name: string): LoadedPack[] {
    return [...this.plugins, ...this.builtIn].filter(({ pack }) => pack.name === name);
  }

  /** By the names that a configuration uses. */
  rulesOf({ pack }: LoadedPack): [name: string, rule: Rule][] {
    return this.#unprefixed.includes(pack) ? Object.entries(pack.rules) : prefixedRules(pack);
  }

  /** Whether `pack/rule` is a plugin's. */
  isFromPlugin(name: string): boolean {
    const [prefix, rule = ''] = name.split('/');
    return this.plugins.some(({ pack }) => pack.name === prefix && Object.hasOwn(pack.rules, rule));
  }

  /** Gives the reason if the pack is refused. To add the same one again is no mistake. */
  add(loaded: LoadedPack, cwd: string): string | undefined {
    const { pack } = loaded;
    if (pack.name === 'pattern') return 'a pack cannot be named "pattern", which is the prefix of patterns';
    const rivals = RESERVED_PACK_NAMES.includes(pack.name) ? this.builtIn : this.plugins;
    const earlier = rivals.find((rival) => rival.pack.name === pack.name);
    if (earlier === undefined) {
      this.plugins.push(loaded);
    } else if (earlier.pack !== pack) {
      return `two packs are named "${pack.name}": ${earlier.place.describe(cwd)} and ${loaded.place.describe(cwd)}`;
    }
    return undefined;
  }

  /** Notes that a plugin or a configuration could not be loaded. */
  markIncomplete(): void {
    this.#isComplete = false;
  }

  /** Whether `pack/name` may belong to something that failed to load, and so is no mistake of its own. */
  mayBeLost(qualifiedName: string): boolean {
    const [prefix = '', name] = qualifiedName.split('/');
    if (this.#isComplete || name === undefined) return false;
    return prefix === 'pattern' || !(RESERVED_PACK_NAMES.includes(prefix) || this.#hasPlugin(prefix));
  }

  #hasPlugin(name: string): boolean {
    return this.plugins.some(({ pack }) => pack.name === name);
  }
}
