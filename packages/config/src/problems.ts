import { isAbsolute, relative } from 'node:path';
import { ErlintError } from '@erlint/core';

export type Key = string | number;

/** Where a value stands: in which source, and under which keys. */
export class Place {
  constructor(
    /** An absolute path, or words for a source that is no file. */
    readonly source: string,
    readonly keys: readonly Key[] = [],
  ) {}

  at(...keys: readonly Key[]): Place {
    return new Place(this.source, [...this.keys, ...keys]);
  }

  /** For example `.erlintrc: overrides[0].rules.export-all`. */
  describe(cwd: string): string {
    const source = isAbsolute(this.source) ? relative(cwd, this.source) || '.' : this.source;
    const keys = this.keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
    return keys === '' ? source : `${source}: ${keys.replace(/^\./, '')}`;
  }
}

export interface Problem {
  readonly place: Place;
  readonly message: string;
}

/** All the mistakes found in the configuration and its plugins. The message has a line for each. */
export class ConfigError extends ErlintError {
  override readonly name = 'ConfigError';

  constructor(
    readonly problems: readonly Problem[],
    cwd: string,
  ) {
    const lines = [...new Set(problems.map(({ place, message }) => `${place.describe(cwd)}: ${message}`))];
    const heading = `${lines.length} mistakes in the configuration`;
    super((lines.length === 1 ? lines : [heading, ...lines]).join('\n  '));
  }
}

/** On one line, whatever was thrown. */
export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message
    .replace(/\nRequire stack:[^]*/, '')
    .replace(/\s*\n\s*/g, ' ')
    .trim();
}
