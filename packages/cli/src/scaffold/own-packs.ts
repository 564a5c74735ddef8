import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { ConfigLoader, type Configuration } from '@erlint/config';
import type { Pack } from '@erlint/core';
import { BUILT_IN_PACKS } from '@erlint/runner';
import { PACK_KEYWORD, PACK_MODULE } from './pack-template.js';

/** A pack whose source the user can edit. */
export interface OwnPack {
  readonly pack: Pack;
  readonly file: string;
}

/** The plugins of a configuration that were not installed. */
export function ownPacksOf({ plugins }: Configuration): OwnPack[] {
  return plugins.flatMap(({ pack, file }) =>
    file === undefined || file.split(sep).includes('node_modules') ? [] : [{ pack, file }],
  );
}

export async function loadPackModule(path: string): Promise<OwnPack[]> {
  const cwd = process.cwd();
  return ownPacksOf(
    await new ConfigLoader({ cwd, config: { plugins: [path] } }, BUILT_IN_PACKS).forFolder(cwd),
  );
}

/** The module of the pack, laid out as `erlint new pack` does, that `folder` is in. */
export function enclosingPackModule(folder: string): string | undefined {
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest))
    return dirname(folder) === folder ? undefined : enclosingPackModule(dirname(folder));
  const module = join(folder, PACK_MODULE);
  return existsSync(module) && readFileSync(manifest, 'utf8').includes(`"${PACK_KEYWORD}"`)
    ? module
    : undefined;
}
