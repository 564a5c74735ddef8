import { dirname } from 'node:path';
import { VERSION } from '@erlint/core';
import isBelow from 'semver/ranges/ltr.js';
import validRange from 'semver/ranges/valid.js';
import type { Plugin } from '../configuration.js';
import type { Inputs } from '../files/inputs.js';
import type { Modules } from '../files/modules.js';
import { messageOf, Place, type Problem } from '../problems.js';
import { problemsAt } from '../validation/explain.js';
import { checkPack } from './check.js';
import { expectedPath, explainMissing, locatePlugin, wantedVersions } from './locate.js';

export interface LoadedPack extends Plugin {
  /** Where the pack is written. */
  readonly place: Place;
  /** What the paths in its configurations start from. */
  readonly folder: string;
}

export interface PluginRequest {
  /** An entry of `plugins`. */
  readonly plugin: string | object;
  readonly place: Place;
  readonly folder: string;
}

export async function loadPlugin(
  { plugin, place, folder }: PluginRequest,
  modules: Modules,
  inputs: Inputs,
): Promise<LoadedPack | Problem[]> {
  if (typeof plugin !== 'string') return accept(plugin, { file: undefined, place, folder });
  const file = locatePlugin(plugin, folder, modules);
  if (file === undefined) {
    inputs.watch(expectedPath(plugin, folder));
    return [{ place, message: explainMissing(plugin, folder, modules) }];
  }
  // Asked first, because code written for a later SDK may not even load.
  const wanted = wantedVersions(file);
  if (wanted !== undefined && validRange(wanted) !== null && isBelow(VERSION, wanted)) {
    const message = `"${plugin}" needs the SDK of erlint ${wanted}, and this is ${VERSION}; upgrade erlint`;
    return [{ place, message }];
  }
  try {
    return accept(await modules.load(file, inputs), { file, place: new Place(file), folder: dirname(file) });
  } catch (error) {
    return [{ place, message: `"${plugin}" failed to load: ${messageOf(error)}` }];
  }
}

function accept(exported: unknown, origin: Omit<LoadedPack, 'pack'>): LoadedPack | Problem[] {
  const pack = checkPack(exported);
  return Array.isArray(pack) ? problemsAt(origin.place, pack) : { pack, ...origin };
}
