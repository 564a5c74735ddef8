import { createCacheFolder } from '@erlint/config';
import { readOwnFile } from '@erlint/otp';
import type { Input } from '@erlint/project';
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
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
    createCacheFolder(this.folder);
    for (const name of readdirSync(this.folder).filter((name) => name.endsWith(SUFFIX))) {
      const path = join(this.folder, name);
      if (statSync(path).mtimeMs < Date.now() - KEPT_FOR_MS) rmSync(path);
    }
  }
}

function sealOf(body: string | Uint8Array): string {
  // The build writes a hash of all its code and data there.
  return `${readOwnFile('build-id')} ${hashOf(body)}\n`;
}
