import type { ModuleContext } from '@erlint/sdk';
import { fileNameOf } from './paths.js';

export interface Includes {
  /** The paths of the headers that a module includes, at any depth. */
  readonly found: readonly string[];
  /** The file names of those that were not found, or that a skipped branch includes. */
  readonly named: readonly string[];
}

export function includesOf({ written, textOf }: ModuleContext): Includes {
  return {
    found: written.includes.flatMap(({ header }) => header?.path ?? []),
    named: [
      ...written.includes.flatMap(({ header, name }) => (header ? [] : name)),
      ...written.skipped.flatMap((span) => textOf(span).match(/[^"\n]+\.hrl(?=")/g) ?? []),
    ].map(fileNameOf),
  };
}
