import { createHash, randomUUID } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';

/** What went into one configuration. */
export class Inputs {
  readonly #hash = createHash('sha256');
  readonly #watched: Set<string>;

  /** `watched` collects the paths. */
  constructor(watched: Set<string>) {
    this.#watched = watched;
  }

  /** A path that is not there, or whose content is accounted for elsewhere. */
  watch(path: string): void {
    this.#watched.add(path);
  }

  add(value: unknown): void {
    try {
      this.#hash.update(JSON.stringify([value], spellOut));
    } catch {
      // A value that refers to itself.
      this.#hash.update(unrepeatable());
    }
  }

  fingerprint(): string {
    return this.#hash.digest('hex');
  }
}

function spellOut(_key: string, value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return [...value];
  return value instanceof RegExp || typeof value === 'bigint' ? String(value) : value;
}

/** A digest of the files as they were at `time`. */
export function digestOf(paths: readonly string[], time: number): string {
  const hash = createHash('sha256');
  try {
    for (const path of paths) {
      const content = readFileSync(path);
      if (wasWrittenSince(path, time)) return unrepeatable();
      hash.update(`${path}\0${content.length}\0`).update(content);
    }
  } catch {
    return unrepeatable();
  }
  return hash.digest('hex');
}

function wasWrittenSince(path: string, time: number): boolean {
  const written = Math.floor(statSync(path).mtimeMs);
  return time < written && written <= Date.now();
}

/** Stands for an input that cannot be known, so that no cached result is trusted. */
export function unrepeatable(): string {
  return randomUUID();
}
