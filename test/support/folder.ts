import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const REPOSITORY = resolve(import.meta.dirname, '../..');

/** Contents by relative path. An object is written as JSON. */
export type Files = Record<string, string | Uint8Array | object>;

export function writeFiles(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, isRaw ? content : JSON.stringify(content, null, 2));
  }
}

/**
 * A folder that is removed when the test ends. Unlike `t.testdir` it lies outside the repository,
 * so erlint finds no package.json, node_modules or .gitignore above it.
 */
export function tempFolder(t: { teardown(action: () => void): void }, files: Files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'erlint-test-')));
  t.teardown(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}
