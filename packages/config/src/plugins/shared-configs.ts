import { Place } from '../problems.js';
import type { RawSource } from '../sources.js';
import { needsOptions } from '../validation/defaults.js';
import { nearest, notLoaded, suggest } from '../validation/nearest.js';
import type { LoadedPack } from './load.js';
import type { PackRegistry } from './registry.js';

/** What `recommended`, `all` or `pack/name` stands for in `extends`. */
export function sharedConfigs(name: string, packs: PackRegistry): RawSource[] | undefined {
  if (name === 'recommended') return packs.builtIn.map((loaded) => configOf(loaded, name, packs));
  if (name === 'all')
    return [...packs.builtIn, ...packs.plugins].map((loaded) => configOf(loaded, name, packs));
  const [packName = '', ...rest] = name.split('/');
  const configName = rest.join('/');
  const owner = packs.named(packName).find((loaded) => configNamesOf(loaded, packs).includes(configName));
  return owner && [configOf(owner, configName, packs)];
}

export function unknownConfig(name: string, packs: PackRegistry): string {
  const unknown = `unknown configuration "${name}"`;
  const [packName = '', configName] = name.split('/');
  const qualified = (loaded: LoadedPack): string[] =>
    configNamesOf(loaded, packs).map((each) => `${loaded.pack.name}/${each}`);
  const all = [...packs.builtIn, ...packs.plugins];
  const packMeant = nearest(
    packName,
    all.map(({ pack }) => pack.name),
  );
  if (packMeant !== undefined)
    return unknown + suggest(name, [...new Set(packs.named(packMeant).flatMap(qualified))]);
  if (configName !== undefined && !configName.includes('.')) return `${unknown}; ${notLoaded(packName)}`;
  const meant = nearest(name, ['recommended', 'all']);
  if (meant !== undefined) return `${unknown}; did you mean "${meant}"?`;
  return `${unknown}; expected "recommended", "all", "pack/name", or a path that starts with ./`;
}

/** A built-in pack that recommends nothing beyond its defaults still answers to `recommended`. */
function configNamesOf(loaded: LoadedPack, packs: PackRegistry): string[] {
  const implied = packs.builtIn.includes(loaded) ? ['recommended', 'all'] : ['all'];
  return [...new Set([...Object.keys(loaded.pack.configs ?? {}), ...implied])];
}

function configOf(loaded: LoadedPack, name: string, packs: PackRegistry): RawSource {
  const { pack, folder } = loaded;
  const isBuiltIn = packs.builtIn.includes(loaded);
  const data = pack.configs?.[name] ?? (name === 'all' ? everyRuleOf(loaded, packs) : {});
  // A plugin of the same name may extend `recommended` from its own, which is no cycle.
  const label = isBuiltIn && packs.named(pack.name).length > 1 ? `the built-in ${pack.name}` : pack.name;
  return { place: new Place(`${label}/${name}`), folder, isShared: true, isBuiltIn, data };
}

/** Rules that are on already keep their level, which may be `error`, and still follow the compiler's options. */
function everyRuleOf(loaded: LoadedPack, packs: PackRegistry): object {
  const off = packs
    .rulesOf(loaded)
    .filter(([, rule]) => rule.level !== 'warn' && rule.level !== 'error' && !needsOptions(rule));
  return { rules: Object.fromEntries(off.map(([name]) => [name, 'warn'])) };
}
