import { writeSync } from 'node:fs';
import { printableLines } from './text.js';

const STDOUT = 1;
const STDERR = 2;

/** Writes a report, or whatever else a command was asked for, to standard output. */
export function print(text: string | Uint8Array): void {
  write(STDOUT, text);
}

/** Writes text that is already fit for a terminal to standard error. */
export function printAside(text: string): void {
  write(STDERR, text);
}

/** Tells the user something on standard error, after the program's name. */
export function printError(message: string): void {
  printAside(`erlint: ${printableLines(message)}\n`);
}

// Node's streams take longer to load than a module takes to lint, and lose what is unwritten at exit.
function write(descriptor: number, text: string | Uint8Array): void {
  if (process.platform === 'win32') {
    // Only the streams know how to speak to a Windows console.
    const stream = descriptor === STDOUT ? process.stdout : process.stderr;
    if (stream.listenerCount('error') === 0) stream.on('error', () => {});
    stream.write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const code = error instanceof Error && 'code' in error ? error.code : undefined;
      // The reader has seen enough, as in `erlint | head`.
      if (code === 'EPIPE') return;
      if (code !== 'EAGAIN') throw error;
      waitForReader();
    }
  }
}

function waitForReader(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}
