import { ConfigError } from '@erlint/config';
import { readElvisFile, type ElvisFile } from '@erlint/config/elvis';
import type { ElvisConfig } from '@erlint/elvis';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { printError } from '../output.js';

export type FoundConfig = ElvisFile & { readonly config: ElvisConfig };

/** Looks where Elvis does, unless a file is named. Prints its notices, and throws its mistakes. */
export function findElvisConfig(cwd: string, named?: string): FoundConfig | undefined {
  const usual = ['elvis.config', 'rebar.config'].map((name) => join(cwd, name));
  for (const path of named === undefined ? usual.filter((each) => existsSync(each)) : [resolve(cwd, named)]) {
    const file = readElvisFile(path);
    const { config, mistakes, notices } = file;
    if (mistakes.length > 0) throw new ConfigError(mistakes, cwd);
    if (!config) continue;
    for (const { place, message } of notices) printError(`${place.describe(cwd)}: ${message}`);
    return { ...file, config };
  }
  return undefined;
}
