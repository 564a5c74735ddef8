import { dirname, resolve } from 'node:path';
import type { Inputs } from './files/inputs.js';
import type { Modules } from './files/modules.js';
import type { ConfigFile, Reader } from './files/reader.js';
import type { Config } from './generated/config.js';
import type { PluginRequest } from './plugins/load.js';
import { isPath } from './plugins/locate.js';
import type { PackRegistry } from './plugins/registry.js';
import { Place, type Problem } from './problems.js';
import { nearest, suggest } from './validation/nearest.js';
import { salvageConfig, type Salvaged } from './validation/salvage.js';

/** A configuration as someone wrote it: in a file, in a pack, or in a call of the API. */
export interface RawSource {
  readonly place: Place;
  /** What its paths start from. */
  readonly folder: string;
  /** A pack's globs speak of the project that uses it, not of the pack's own folder. */
  readonly isShared: boolean;
  readonly data: unknown;
}

export interface Source extends Omit<RawSource, 'data'> {
  readonly config: Salvaged<Config>;
}

/** What the steps of loading one configuration share. */
export interface Loading {
  readonly cwd: string;
  readonly inputs: Inputs;
  readonly reader: Reader;
  readonly modules: () => Promise<Modules>;
  readonly packs: PackRegistry;
  readonly problems: Problem[];
}

export function sourceOf({ path, place, data }: ConfigFile): RawSource {
  return { place, folder: dirname(path), isShared: false, data };
}

/** A source after all that it extends, so that later ones win. Their plugins are loaded on the way. */
export async function collectSources(
  raw: RawSource,
  loading: Loading,
  trail: readonly string[] = [],
): Promise<Source[]> {
  const { data, place, folder, isShared } = raw;
  const { config, problems } = salvageConfig(data, place);
  loading.problems.push(...problems);
  loading.inputs.add([place, data]);
  if (problems.some((problem) => problem.place.keys[place.keys.length] === 'plugins'))
    loading.packs.markIncomplete();

  for (const [index, plugin] of (config.plugins ?? []).entries()) {
    if (plugin !== undefined) await addPlugin({ plugin, place: place.at('plugins', index), folder }, loading);
  }

  const sources: Source[] = [];
  const chain = [...trail, place.describe(loading.cwd)];
  for (const [index, name] of (config.extends ?? []).entries()) {
    if (name === undefined) continue;
    const base = isPath(name) ? await readBase(name, raw, loading) : sharedBase(name, loading.packs);
    const complain = (message: string): void =>
      void loading.problems.push({ place: place.at('extends', index), message });
    if (typeof base === 'string') {
      complain(base);
    } else if (base !== undefined) {
      const label = base.place.describe(loading.cwd);
      if (chain.includes(label))
        complain(`a cycle: ${[...chain.slice(chain.indexOf(label)), label].join(' -> ')}`);
      else sources.push(...(await collectSources(base, loading, chain)));
    }
  }
  return [...sources, { place, folder, isShared, config }];
}

async function addPlugin(
  request: PluginRequest,
  { cwd, modules, inputs, packs, problems }: Loading,
): Promise<void> {
  const { loadPlugin } = await import('./plugins/load.js');
  const loaded = await loadPlugin(request, await modules(), inputs);
  if (Array.isArray(loaded)) {
    problems.push(...loaded);
    packs.markIncomplete();
    return;
  }
  const refusal = packs.add(loaded, cwd);
  if (refusal !== undefined) problems.push({ place: request.place, message: refusal });
}

/** The source that an entry of `extends` names, or why there is none, or nothing if the cause is reported already. */
type Base = RawSource | string | undefined;

async function readBase(name: string, from: RawSource, { cwd, reader, packs }: Loading): Promise<Base> {
  const file = await reader.read(resolve(from.folder, name));
  if ('data' in file) return { ...sourceOf(file), isShared: from.isShared };
  packs.markIncomplete();
  return `${file.place.describe(cwd)}: ${file.message}`;
}

function sharedBase(name: string, packs: PackRegistry): Base {
  const [packName = '', ...rest] = name.split('/');
  const loaded = packs.get(packName);
  const data = new Map(Object.entries(loaded?.pack.configs ?? {})).get(rest.join('/'));
  if (loaded !== undefined && data !== undefined) {
    return { place: new Place(name), folder: loaded.folder, isShared: true, data };
  }
  if (packs.mayBeLost(name)) return undefined;
  const known = packs.configNames();
  if (loaded !== undefined || nearest(name, known) !== undefined) {
    return `unknown configuration "${name}"${suggest(name, known)}`;
  }
  return `unknown configuration "${name}"; expected "pack/name" of a pack in "plugins", or a path that starts with ./`;
}
