import { atAnyDepth } from '@erlint/core';
import type { FileFilter } from './files/globs.js';
import type { ConfigurationParts } from './configuration.js';

/** By rule, what its `files` name. A rule that no layer switches on is left out, and so costs no search. */
export async function namedFilesOf({
  rules,
  layers,
  wildcards,
}: ConfigurationParts): Promise<Map<string, FileFilter>> {
  const filters = new Map<string, FileFilter>();
  for (const [name, { files, level = 'off' }] of rules) {
    if (files === undefined) continue;
    const keys = [name, wildcards.get(name) ?? name];
    const levels = layers.flatMap((layer) => keys.flatMap((key) => layer.rules.get(key)?.level ?? []));
    if ([level, ...levels].every((each) => each === 'off')) continue;
    const { default: picomatch } = await import('picomatch');
    filters.set(name, picomatch(files.map(atAnyDepth), { dot: true, windows: process.platform === 'win32' }));
  }
  return filters;
}
