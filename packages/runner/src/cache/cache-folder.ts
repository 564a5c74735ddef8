import { createCacheFolder } from '@erlint/config';
import { readOwnFile } from '@erlint/otp';
import { hashOf, lazy } from '@erlint/project';
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writevSync,
} from 'node:fs';
import { join } from 'node:path';
import { unlessRefused } from '../system-errors.js';
import { asciiJson } from './ascii-json.js';

/** An entry, and the source file without which it is of no more use. */
type Contents = readonly [value: unknown, about: string | null];

const SUFFIX = '.erlint-entries';
/** That, and the single file that version 0.1 kept for a folder. */
const OURS = /\.erlint-(?:entries|cache)$/;
const KEPT_FOR_MS = 30 * 24 * 60 * 60 * 1000;

/** The build writes a hash of all its code and data there. */
const buildId = lazy(() => readOwnFile('build-id').trim());

/**
 * What the runs from one folder have kept, in a file for each entry, so that a run touches only those that it needs.
 * An entry's first line vouches for the rest and for the erlint that wrote it. Whatever is missing, half written
 * or cannot be written costs time and nothing else.
 */
export class CacheFolder {
  private readonly path: string;
  private readonly used = new Set<string>();
  private isReady: boolean | undefined;

  constructor(
    private readonly parent: string,
    cwd: string,
  ) {
    this.path = join(parent, hashOf(cwd) + SUFFIX);
  }

  read(key: string): unknown {
    return this.contentsOf(this.use(key))?.[0];
  }

  write(key: string, value: unknown, about: string | null = null): void {
    if (!this.prepare()) return;
    const body = asciiJson([value, about] satisfies Contents);
    unlessRefused(() => {
      const file = openSync(join(this.path, this.use(key)), 'w');
      try {
        writevSync(file, [Buffer.from(sealOf(body)), body]);
      } finally {
        closeSync(file);
      }
    });
  }

  /** Tells whether there now is a folder to write to. A new one takes the place of those that are long unused. */
  prepare(): boolean {
    return (this.isReady ??= existsSync(this.path) || (unlessRefused(() => this.create()) ?? false));
  }

  /** After a run over all files: of the entries that it had no use for, keeps those that another run may have. */
  dropUnused(): void {
    for (const name of unlessRefused(() => readdirSync(this.path)) ?? []) {
      if (this.used.has(name)) continue;
      const path = join(this.path, name);
      const about = this.contentsOf(name)?.[1];
      unlessRefused(() => (about && existsSync(about) && !isOld(path)) || rmSync(path));
    }
  }

  private use(key: string): string {
    const name = hashOf(key);
    this.used.add(name);
    return name;
  }

  private contentsOf(name: string): Contents | undefined {
    const path = join(this.path, name);
    // Most entries of a first run are missing, and an exception for each would be slow.
    const bytes = existsSync(path) ? unlessRefused(() => readFileSync(path)) : undefined;
    if (bytes === undefined) return undefined;
    const bodyStart = bytes.indexOf('\n') + 1;
    const body = bytes.subarray(bodyStart);
    // The seal shows that `write` of this very build wrote it.
    return bytes.toString('latin1', 0, bodyStart) === sealOf(body)
      ? (JSON.parse(body.toString('latin1')) as Contents)
      : undefined;
  }

  private create(): true {
    createCacheFolder(this.parent);
    mkdirSync(this.path, { recursive: true });
    const others = readdirSync(this.parent).flatMap((name) =>
      OURS.test(name) ? join(this.parent, name) : [],
    );
    for (const path of others) unlessRefused(() => isOld(path) && rmSync(path, { recursive: true }));
    return true;
  }
}

function isOld(path: string): boolean {
  return statSync(path).mtimeMs < Date.now() - KEPT_FOR_MS;
}

function sealOf(body: Uint8Array): string {
  return `${buildId()} ${hashOf(body)}\n`;
}
