// V8 crashes on damaged bytecode. A file holds it twice, as to compare takes a fraction of a checksum's time.
import { closeSync, fstatSync, openSync, readSync, renameSync, rmSync, writeFileSync } from 'node:fs';

/** Fresh memory costs more than reading does, so the second copy passes through a small buffer. */
const CHUNK_BYTES = 65_536;

export function writeTwice(path: string, bytes: Buffer): void {
  // The threads of one process may save at once.
  const draft = `${path}.${process.pid}${Math.random()}`;
  try {
    writeFileSync(draft, Buffer.concat([bytes, bytes]));
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

export function readIfIntact(path: string): Buffer | undefined {
  const file = openSync(path, 'r');
  try {
    const [bytes, chunk] = [Buffer.alloc(fstatSync(file).size >> 1), Buffer.alloc(CHUNK_BYTES)];
    readSync(file, bytes);
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      const copy = chunk.subarray(0, readSync(file, chunk));
      if (!copy.equals(bytes.subarray(start, start + CHUNK_BYTES))) return undefined;
    }
    return bytes.length > 0 ? bytes : undefined;
  } finally {
    closeSync(file);
  }
}
