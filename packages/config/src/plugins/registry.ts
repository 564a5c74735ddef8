import type { BuiltInPacks } from '../built-in.js';
import { Place } from '../problems.js';
import type { LoadedPack } from './load.js';

/** The packs of one configuration, by name. */
export class PackRegistry {
  /** Without the built-in packs. */
  readonly plugins: LoadedPack[] = [];
  readonly #byName = new Map<string, LoadedPack>();
  #isComplete = true;

  constructor({ unprefixed, prefixed }: BuiltInPacks) {
    for (const pack of [...unprefixed, ...prefixed]) {
      this.#byName.set(pack.name, {
        pack,
        file: undefined,
        place: new Place(`the built-in pack ${pack.name}`),
        folder: import.meta.dirname,
      });
    }
  }

  get(name: string): LoadedPack | undefined {
    return this.#byName.get(name);
  }

  /** Gives the reason if the pack is refused. To add the same one again is no mistake. */
  add(loaded: LoadedPack, cwd: string): string | undefined {
    const { pack } = loaded;
    if (pack.name === 'pattern') return 'a pack cannot be named "pattern", which is the prefix of patterns';
    const earlier = this.#byName.get(pack.name);
    if (earlier === undefined) {
      this.#byName.set(pack.name, loaded);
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
    return !this.#isComplete && name !== undefined && !this.#byName.has(prefix);
  }

  /** As `extends` names them. */
  configNames(): string[] {
    return [...this.#byName.values()].flatMap(({ pack }) =>
      Object.keys(pack.configs ?? {}).map((name) => `${pack.name}/${name}`),
    );
  }
}
