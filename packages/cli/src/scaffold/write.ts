import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { createFolder } from '@erlint/config';
import { ErlintError } from '@erlint/core';
import { print } from '../output.js';

/** Contents by relative path. */
export type Files = Readonly<Record<string, string>>;

/** Writes all the files, or none if one of them is there already. */
export function createFiles(folder: string, files: Files): void {
  const entries = Object.entries(files).map(([name, text]) => ({ path: join(folder, name), text }));
  const taken = entries.find(({ path }) => existsSync(path));
  if (taken) throw new ErlintError(`${relative('.', taken.path)} already exists`);
  for (const { path, text } of entries) {
    createFolder(dirname(path));
    writeFileSync(path, text, { flag: 'wx' });
    announce('created', path);
  }
}

export function announce(action: 'created' | 'updated', path: string): void {
  print(`${action} ${relative('.', path)}\n`);
}

export function jsonText(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
