import { basename } from 'node:path';
import type { TransformDeclaration } from '@erlint/core';
import { builtInRules, prefixedRules, wildcardsOf, type BuiltInPacks } from './built-in.js';
import { Configuration, type ConfigurationParts } from './configuration.js';
import { erlcSettingsOf } from './erlc-settings.js';
import { Inputs, unrepeatable } from './files/inputs.js';
import type { Modules } from './files/modules.js';
import { Reader, type ConfigFile } from './files/reader.js';
import { passedOver } from './files/search-places.js';
import type { Config, Rules } from './generated/config.js';
import { validateTransform } from './generated/validators.cjs';
import { RULE_FLAG, type Layer } from './layer.js';
import { patternRules } from './pattern-rules.js';
import { PackRegistry } from './plugins/registry.js';
import { supervise } from './plugins/supervise.js';
import { ConfigError, Place, type Problem } from './problems.js';
import { LayerBuilder } from './rule-layers.js';
import {
  collectBases,
  collectSources,
  sourceOf,
  type Loading,
  type RawSource,
  type Source,
} from './sources.js';

interface Setting {
  readonly cwd: string;
  readonly builtIn: BuiltInPacks;
  readonly commandLine: { readonly extends: readonly string[]; readonly rules: Rules };
  /** Collects every path that is read or looked for. */
  readonly files: Set<string>;
}

/** Makes a `Configuration` of what someone wrote, or throws a `ConfigError` with all its mistakes. */
export class Resolver {
  readonly #setting: Setting;
  #modules: Promise<Modules> | undefined;

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  /** Looks in this very folder. */
  async search(folder: string): Promise<Configuration | undefined> {
    const loading = this.#startLoading();
    const file = await loading.reader.search(folder);
    if (file !== undefined && 'data' in file) {
      const message = `is not used, because ${basename(file.path)} comes first in its folder`;
      loading.notices.push(...passedOver(file.path).map((path) => ({ place: new Place(path), message })));
    }
    return file && this.#resolveFile(file, loading);
  }

  async fromFile(path: string): Promise<Configuration> {
    const loading = this.#startLoading();
    return this.#resolveFile(await loading.reader.read(path), loading);
  }

  fromData(data: Config): Promise<Configuration> {
    const loading = this.#startLoading();
    // We have not seen the code of a pack that is handed to us.
    if ([data.plugins].flat().some((plugin) => typeof plugin === 'object'))
      loading.inputs.add(unrepeatable());
    return this.#resolve(
      { place: new Place('config'), folder: loading.cwd, isShared: false, data },
      undefined,
      loading,
    );
  }

  #startLoading(): Loading {
    const { cwd, builtIn, files } = this.#setting;
    const inputs = new Inputs(files);
    const modules = (): Promise<Modules> =>
      (this.#modules ??= import('./files/modules.js').then(({ Modules }) => new Modules()));
    const reader = new Reader(inputs, async (path) => (await modules()).load(path, inputs));
    return { cwd, inputs, reader, modules, packs: new PackRegistry(builtIn), problems: [], notices: [] };
  }

  #resolveFile(file: ConfigFile | Problem, loading: Loading): Promise<Configuration> {
    if (!('data' in file)) throw new ConfigError([file], loading.cwd);
    return this.#resolve(sourceOf(file), file.path, loading);
  }

  async #resolve(root: RawSource, file: string | undefined, loading: Loading): Promise<Configuration> {
    const { builtIn, commandLine } = this.#setting;
    const { cwd, inputs, packs, problems } = loading;
    const sources = await this.#collect(root, loading);
    const own = [
      ...packs.plugins.flatMap(({ pack }) => prefixedRules(pack)),
      ...sources.flatMap((source) => patternRules(source, loading)),
    ];
    const rules = new Map([
      ...builtInRules(builtIn),
      ...own.map(([name, rule]) => [name, supervise(name, rule, cwd)] as const),
    ]);

    const wildcards = wildcardsOf(rules.keys(), builtIn);
    const packKeys = [...packs.builtIn, ...packs.plugins].map(({ pack }) => `${pack.name}/*`);
    const keys = new Set([...rules.keys(), ...packKeys, 'pattern/*']);

    const builder = new LayerBuilder(rules, keys, root.folder, loading);
    const layers: Layer[] = [];
    for (const source of sources) {
      layers.push(...(await builder.layersOf(source)));
      builder.checkSilencedRules(source);
    }
    inputs.add(commandLine.rules);

    const configuration = await Configuration.of({
      file,
      otp: releaseOf(sources),
      plugins: packs.plugins,
      rules,
      wildcards,
      transforms: transformsOf(sources, packs),
      erlc: await erlcSettingsOf(sources, {
        cwd,
        rootFolder: root.folder,
        filterOf: builder.filterOf.bind(builder),
      }),
      layers: [...layers, await builder.commandLineLayer(commandLine.rules, RULE_FLAG)],
      ignored: await Promise.all(sources.map((source) => builder.filterOf(source.config.ignores, source))),
      notices: loading.notices.map(({ place, message }) => `${place.describe(cwd)}: ${message}`),
      fingerprint: inputs.fingerprint(),
      elvis: await elvisSettingsOf(sources),
    });
    problems.push(...layers.flatMap((layer) => configuration.lackingOptions(layer)));
    if (problems.length > 0) throw new ConfigError(problems, cwd);
    return configuration;
  }

  /** `--extends` adds to the end of `extends`, so that what the configuration itself says still holds. */
  async #collect(root: RawSource, loading: Loading): Promise<Source[]> {
    const sources = await collectSources(root, loading);
    const entry = { place: new Place('--extends'), folder: loading.cwd, isShared: false };
    for (const name of this.#setting.commandLine.extends)
      sources.splice(-1, 0, ...(await collectBases(name, entry, loading)));
    return sources;
  }
}

function releaseOf(sources: readonly Source[]): ConfigurationParts['otp'] {
  const source = sources.findLast(({ config }) => config.otp !== undefined);
  return source?.config.otp && { release: source.config.otp, place: source.place.at('otp') };
}

async function elvisSettingsOf(sources: readonly Source[]): Promise<ConfigurationParts['elvis']> {
  const keys = sources.flatMap(({ config }) => config.elvis ?? []);
  if (keys.length === 0) return undefined;
  const { ElvisSettings } = await import('./elvis/settings.js');
  return new ElvisSettings(keys.reduce((earlier, later) => ({ ...earlier, ...later })));
}

function transformsOf(sources: readonly Source[], packs: PackRegistry): Map<string, TransformDeclaration> {
  const transforms = new Map<string, TransformDeclaration>();
  for (const declarer of [...packs.plugins.map(({ pack }) => pack), ...sources.map(({ config }) => config)]) {
    for (const [module, declaration] of Object.entries<unknown>(declarer.transforms ?? {})) {
      if (validateTransform(declaration)) transforms.set(module, declaration);
    }
  }
  return transforms;
}
