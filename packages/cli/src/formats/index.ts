import type { Formatter } from './formatter.js';

const LOADERS = {
  pretty: () => import('./pretty/index.js'),
  erlc: () => import('./erlc.js'),
  json: () => import('./json.js'),
  sarif: () => import('./sarif.js'),
  github: () => import('./github.js'),
  gitlab: () => import('./gitlab.js'),
  junit: () => import('./junit.js'),
  parsable: () => import('./parsable.js'),
};

export type FormatName = keyof typeof LOADERS;

/** Elvis's `parsable` is for `erlint elvis` alone. */
export const FORMAT_NAMES = Object.keys(LOADERS).filter((name) => name !== 'parsable');

export function isFormatName(name: string): name is FormatName {
  return FORMAT_NAMES.includes(name);
}

export async function loadFormatter(name: FormatName): Promise<Formatter> {
  return (await LOADERS[name]()).format;
}
