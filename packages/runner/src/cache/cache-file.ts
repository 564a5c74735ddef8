import type { Input } from '@erlint/project';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../atomic-write.js';
import type { FileResult } from '../linters/linter.js';
import { unlessRefused } from '../system-errors.js';
import { hashOf } from './hash.js';

/** Modules share most of their inputs, so each is written once and named by its number. */
interface Contents {
  readonly inputs: readonly Input[];
  readonly entries: readonly (readonly [result: FileResult, stamp: string, inputs: readonly number[]])[];
}

const SUFFIX = '.erlint-cache';
const KEPT_FOR_MS = 30 * 24 * 60 * 60 * 1000;

/**
 * The results of the runs from one folder. The first line vouches for the rest and for the erlint that wrote it.
 * A cache that cannot be read or written costs time and nothing else.
 */
export class CacheFile {
  private readonly path: string;

  constructor(
    private readonly folder: string,
    cwd: string,
  ) {
    this.path = join(folder, hashOf(cwd) + SUFFIX);
  }

  load(): FileResult[] {
    const bytes = unlessRefused(() => readFileSync(this.path));
    if (bytes === undefined) return [];
    const bodyStart = bytes.indexOf('\n') + 1;
    const body = bytes.subarray(bodyStart);
    if (bytes.toString('latin1', 0, bodyStart) !== sealOf(body)) return [];
    // The seal shows that `save` of this very build wrote it.
    const { inputs, entries } = JSON.parse(body.toString()) as Contents;
    return entries.map(([result, stamp, numbers]) => ({
      ...result,
      origin: { stamp, inputs: numbers.map((number) => inputs[number] ?? '') },
    }));
  }

  save(results: Iterable<FileResult>): void {
    const numbers = new Map<Input, number>();
    const numberOf = (input: Input): number =>
      numbers.get(input) ?? numbers.set(input, numbers.size).size - 1;
    const entries = [...results].flatMap(({ origin, ...result }): Contents['entries'] =>
      origin && existsSync(result.path) ? [[result, origin.stamp, origin.inputs.map(numberOf)]] : [],
    );
    const body = JSON.stringify({ inputs: [...numbers.keys()], entries } satisfies Contents);
    unlessRefused(() => {
      if (!existsSync(this.path)) this.prepareFolder();
      writeAtomically(this.path, sealOf(body) + body);
    });
  }

  private prepareFolder(): void {
    const isNew = mkdirSync(this.folder, { recursive: true, mode: 0o700 }) !== undefined;
    const names = readdirSync(this.folder);
    if (isNew || names.length === 0) writeFileSync(join(this.folder, '.gitignore'), '*\n');
    for (const name of names.filter((name) => name.endsWith(SUFFIX))) {
      const path = join(this.folder, name);
      if (statSync(path).mtimeMs < Date.now() - KEPT_FOR_MS) rmSync(path);
    }
  }
}

/** Where the system keeps a user's caches, if it says who the user is. */
export function defaultCacheFolder(env: NodeJS.ProcessEnv): string | undefined {
  if (env.ERLINT_CACHE_DIR) return env.ERLINT_CACHE_DIR;
  const inHome = process.platform === 'darwin' ? 'Library/Caches' : '.cache';
  const caches = env.XDG_CACHE_HOME || env.LOCALAPPDATA || (env.HOME && join(env.HOME, inHome));
  return caches ? join(caches, 'erlint') : undefined;
}

function sealOf(body: string | Uint8Array): string {
  // The build writes a hash of all its code and data there.
  const build = readFileSync(new URL('../build-id', import.meta.url), 'latin1');
  return `${build} ${hashOf(body)}\n`;
}
