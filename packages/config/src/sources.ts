import { dirname, resolve } from 'node:path';
import type { Inputs } from './files/inputs.js';
import type { Modules } from './files/modules.js';
import type { ConfigFile, Reader } from './files/reader.js';
import type { Config } from './generated/config.js';
import type { PluginRequest } from './plugins/load.js';
import { isPath } from './plugins/locate.js';
import type { PackRegistry } from './plugins/registry.js';
import { sharedConfigs, unknownConfig } from './plugins/shared-configs.js';
import type { Place, Problem } from './problems.js';
import { salvageConfig, type Salvaged } from './validation/salvage.js';

/** A configuration as someone wrote it: in a file, in a pack, or in a call of the API. */
export interface RawSource {
  readonly place: Place;
  /** What its paths start from. */
  readonly folder: string;
  /** A pack's globs speak of the project that uses it, not of the pack's own folder. */
  readonly isShared: boolean;
  /** It speaks of built-in rules, not of a plugin's that has taken the name of one. */
  readonly isBuiltIn?: boolean;
  readonly data: unknown;
  readonly remarks?: ConfigFile['remarks'];
}

type Origin = Omit<RawSource, 'data'>;

export interface Source extends Origin {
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
  /** What is worth a word, though the configuration works. */
  readonly notices: Problem[];
}

export function sourceOf({ path, place, data, remarks }: ConfigFile): RawSource {
  return { place, folder: dirname(path), isShared: false, data, remarks };
}

/** A source after all that it extends, so that later ones win. Their plugins are loaded on the way. */
export async function collectSources(
  raw: RawSource,
  loading: Loading,
  trail: readonly string[] = [],
): Promise<Source[]> {
  const { data, ...origin } = raw;
  const { place, folder } = origin;
  const { config, problems } = salvageConfig(data, place);
  loading.problems.push(...(raw.remarks?.mistakes ?? []), ...problems);
  loading.notices.push(...(raw.remarks?.notices ?? []));
  loading.inputs.add([place, data]);
  if (problems.some((problem) => problem.place.keys[place.keys.length] === 'plugins'))
    loading.packs.markIncomplete();

  for (const [index, plugin] of (config.plugins ?? []).entries()) {
    if (plugin !== undefined) await addPlugin({ plugin, place: place.at('plugins', index), folder }, loading);
  }

  const sources: Source[] = [];
  const chain = [...trail, place.describe(loading.cwd)];
  for (const [index, name] of [config.extends].flat().entries()) {
    if (name === undefined) continue;
    const entry = Array.isArray(config.extends) ? place.at('extends', index) : place.at('extends');
    sources.push(...(await collectBases(name, { ...origin, place: entry }, loading, chain)));
  }
  return [...sources, { ...origin, config }];
}

/** The sources that one entry of `extends` brings. `entry` says where it is written. */
export async function collectBases(
  name: string,
  entry: Origin,
  loading: Loading,
  chain: readonly string[] = [],
): Promise<Source[]> {
  const complain = (message: string): void => void loading.problems.push({ place: entry.place, message });
  const bases = isPath(name) ? await readBase(name, entry, loading) : sharedBases(name, loading.packs);
  if (typeof bases === 'string') {
    complain(bases);
    return [];
  }
  const sources: Source[] = [];
  for (const base of bases) {
    const label = base.place.describe(loading.cwd);
    if (chain.includes(label))
      complain(`a cycle: ${[...chain.slice(chain.indexOf(label)), label].join(' -> ')}`);
    else sources.push(...(await collectSources(base, loading, chain)));
  }
  return sources;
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

/** The sources that an entry of `extends` names, or why there are none. Empty if the cause is reported already. */
type Bases = readonly RawSource[] | string;

async function readBase(name: string, from: Origin, { cwd, reader, packs }: Loading): Promise<Bases> {
  const file = await reader.read(resolve(from.folder, name));
  if ('data' in file) return [{ ...sourceOf(file), isShared: from.isShared }];
  packs.markIncomplete();
  return `${file.place.describe(cwd)}: ${file.message}`;
}

function sharedBases(name: string, packs: PackRegistry): Bases {
  return sharedConfigs(name, packs) ?? (packs.mayBeLost(name) ? [] : unknownConfig(name, packs));
}
