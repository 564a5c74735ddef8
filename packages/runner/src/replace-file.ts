import {
  accessSync,
  closeSync,
  constants,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  realpathSync,
  statSync,
  writeSync,
} from 'node:fs';
import { writeAtomically } from './atomic-write.js';
import { holdSignals } from './signals.js';
import { unlessRefused } from './system-errors.js';

const WRITE_BITS = 0o222;

/** Why a file of the user's that held `expected` must be left alone, if it must. */
export function whyLeftAlone(path: string, expected: Uint8Array): string | undefined {
  if (!readFileSync(path).equals(expected)) return 'it changed in the meantime';
  // The mode counts for root too, whom the system lets write anything.
  const isWritable =
    (statSync(path).mode & WRITE_BITS) !== 0 && succeeds(() => accessSync(path, constants.W_OK));
  return isWritable ? undefined : 'it is read-only';
}

/** Gives a file of the user's new content, and keeps its owner, group, mode and links of both kinds. */
export function replaceFile(path: string, content: Uint8Array): void {
  const target = realpathSync(path);
  const original = statSync(target);
  if (original.nlink === 1 && succeeds(() => writeAtomically(target, content, original))) return;
  overwrite(target, content);
}

/** For a file that no new one can stand in for. */
function overwrite(path: string, content: Uint8Array): void {
  const before = readFileSync(path);
  const file = openSync(path, 'r+');
  holdSignals();
  try {
    // The part that needs room comes first, so that a full disk is met while the old content is whole.
    writeRange(file, content, before.length, content.length);
    writeRange(file, content, 0, Math.min(before.length, content.length));
    ftruncateSync(file, content.length);
    fsyncSync(file);
  } catch (error) {
    ftruncateSync(file, before.length);
    writeRange(file, before, 0, before.length);
    throw error;
  } finally {
    closeSync(file);
  }
}

function writeRange(file: number, content: Uint8Array, start: number, end: number): void {
  for (let at = start; at < end;) at += writeSync(file, content, at, end - at, at);
}

function succeeds(operation: () => void): boolean {
  const done = unlessRefused(() => {
    operation();
    return true;
  });
  return done ?? false;
}
