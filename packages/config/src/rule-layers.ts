import type { Rule } from '@erlint/core';
import { fileFilter, type FileFilter } from './files/globs.js';
import type { Rules } from './generated/config.js';
import type { Layer, RuleEntry } from './layer.js';
import type { Place } from './problems.js';
import type { Loading, Source } from './sources.js';
import { problemsAt } from './validation/explain.js';
import { unknownRule } from './validation/nearest.js';
import { OptionsChecker } from './validation/options.js';
import type { Salvaged } from './validation/salvage.js';

type Entries = readonly [name: string, entry: Salvaged<Rules>[string]][];

/** Turns the `rules` and `overrides` of sources into layers, and checks their names and options. */
export class LayerBuilder {
  readonly #rules: ReadonlyMap<string, Rule>;
  readonly #keys: ReadonlySet<string>;
  readonly #rootFolder: string;
  readonly #loading: Loading;
  readonly #options = new OptionsChecker();

  /** `keys` are the names of the rules and their wildcards. `rootFolder` is that of the source that extends all the others. */
  constructor(
    rules: ReadonlyMap<string, Rule>,
    keys: ReadonlySet<string>,
    rootFolder: string,
    loading: Loading,
  ) {
    this.#rules = rules;
    this.#keys = keys;
    this.#rootFolder = rootFolder;
    this.#loading = loading;
  }

  async layersOf(source: Source): Promise<Layer[]> {
    const { rules, overrides = [] } = source.config;
    const meant = (name: string): boolean => !(source.isBuiltIn && this.#loading.packs.isFromPlugin(name));
    const layers = [await this.#layer(entriesOf(rules, meant), source.place.at('rules'))];
    for (const [index, override] of overrides.entries()) {
      const place = source.place.at('overrides', index, 'rules');
      const files = await this.filterOf(override?.files, source);
      const layer = await this.#layer(entriesOf(override?.rules, meant), place, files);
      const functions = override?.functions?.filter((name) => name !== undefined);
      for (const [name, { level }] of functions ? layer.rules : []) {
        if (level !== 'off')
          this.#loading.problems.push({
            place: place.at(name),
            message: 'for single functions, a rule can only be "off"',
          });
      }
      layers.push({ ...layer, functions });
    }
    return layers;
  }

  /** It may name rules that only another configuration of the run has. */
  commandLineLayer(rules: Rules, place: Place): Promise<Layer> {
    return this.#layer(
      entriesOf(rules, (name) => this.#keys.has(name)),
      place,
    );
  }

  checkSilencedRules({ config, place }: Source): void {
    for (const [module, transform] of Object.entries(config.transforms ?? {})) {
      for (const [index, name] of (transform?.silences ?? []).entries()) {
        if (name === undefined || this.#rules.has(name)) continue;
        this.#reportUnknown(name, place.at('transforms', module, 'silences', index));
      }
    }
  }

  /** Globs in a file off to the side, such as lint/base.json, speak of the project that uses it. */
  filterOf(globs: readonly (string | undefined)[] = [], source: Source): Promise<FileFilter> {
    const project = [this.#rootFolder, this.#loading.cwd];
    return fileFilter(
      globs.filter((glob) => glob !== undefined),
      source.isShared ? project : [source.folder, ...project],
    );
  }

  async #layer(entries: Entries, place: Place, appliesTo?: FileFilter): Promise<Layer> {
    const rules = new Map<string, RuleEntry>();
    for (const [name, entry] of entries) {
      if (!this.#keys.has(name)) {
        this.#reportUnknown(name, place.at(name));
        continue;
      }
      const [level, given] = typeof entry === 'object' ? [entry[0], entry[1]] : [entry];
      const options = given === undefined ? undefined : await this.#checkOptions(name, given, place.at(name));
      if (level !== undefined) rules.set(name, { level, options });
    }
    return { place, appliesTo, rules };
  }

  #reportUnknown(name: string, place: Place): void {
    const { packs, problems } = this.#loading;
    if (packs.mayBeLost(name)) return;
    problems.push({ place, message: unknownRule(name, this.#keys) });
  }

  async #checkOptions(name: string, given: object, place: Place): Promise<unknown> {
    const rule = this.#rules.get(name);
    if (rule === undefined) {
      this.#loading.problems.push({ place, message: 'a whole pack takes a level alone' });
      return undefined;
    }
    const { options, mistakes } = await this.#options.check(rule, given);
    this.#loading.problems.push(...problemsAt(place, mistakes));
    return options;
  }
}

function entriesOf(rules: Salvaged<Rules> | undefined, counts: (name: string) => boolean): Entries {
  return Object.entries(rules ?? {}).filter(([name]) => counts(name));
}
