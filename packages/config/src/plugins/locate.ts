import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Modules } from '../files/modules.js';
import { readText } from '../files/decode.js';
import { parseJson } from '../files/parse.js';
import { isObject } from '../objects.js';

export function isPath(specifier: string): boolean {
  return /^\.\.?([\\/]|$)/.test(specifier) || isAbsolute(specifier);
}

/** The file to load for a plugin that a configuration in `folder` names. */
export function locatePlugin(specifier: string, folder: string, modules: Modules): string | undefined {
  if (isBuiltin(specifier)) return undefined;
  if (!isPath(specifier)) {
    // A global erlint also finds the packs that are installed globally, beside it.
    return modules.resolve(specifier, folder) ?? modules.resolve(specifier, import.meta.dirname);
  }
  const path = resolve(folder, specifier);
  // The `exports` of a package in a folder are only followed when it is asked for by name.
  const name = manifestIn(path)?.name;
  return (
    (typeof name === 'string' ? modules.resolve(name, path) : undefined) ?? modules.resolve(path, folder)
  );
}

/** The file whose appearance would mend a missing plugin. */
export function expectedPath(specifier: string, folder: string): string {
  return isPath(specifier)
    ? resolve(folder, specifier)
    : join(folder, 'node_modules', specifier, 'package.json');
}

export function explainMissing(specifier: string, folder: string, modules: Modules): string {
  const missing = `cannot find the plugin "${specifier}"`;
  if (existsSync(expectedPath(specifier, folder)))
    return `${missing}: its package has no entry point; is it built?`;
  if (isPath(specifier)) return `${missing}: no such file`;
  const meant = [`./${specifier}`, `erlint-pack-${specifier}`].find((other) =>
    locatePlugin(other, folder, modules),
  );
  if (meant !== undefined) return `${missing}; did you mean "${meant}"?`;
  if (!specifier.includes('erlint') && !specifier.includes('/'))
    return `${missing}; a plugin is named by its whole package, such as "erlint-pack-${specifier}", or by a path that starts with ./`;
  return `${missing}; install it with "npm install --save-dev ${specifier}"`;
}

/** The versions of erlint that the package around `file` asks for. */
export function wantedVersions(file: string): string | undefined {
  const folder = dirname(file);
  const manifest = manifestIn(folder);
  if (manifest?.name === undefined) return folder === file ? undefined : wantedVersions(folder);
  const range = isObject(manifest.peerDependencies) ? manifest.peerDependencies.erlint : undefined;
  return typeof range === 'string' ? range : undefined;
}

function manifestIn(folder: string): Readonly<Record<string, unknown>> | undefined {
  try {
    const manifest = parseJson(readText(join(folder, 'package.json')));
    return isObject(manifest) ? manifest : undefined;
  } catch {
    return undefined;
  }
}
