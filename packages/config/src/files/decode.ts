import { decodeSource } from '@erlint/syntax';
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';

/** The text of a file in UTF-8, UTF-16 or Latin-1, without its byte-order mark. */
export function decodeText(content: Uint8Array): string {
  const { text, encoding } = decodeSource(content);
  if (encoding === 'utf-16le' || encoding === 'utf-16be') return text;
  // Run by run, so that one stray byte in a comment does not garble the rest of a file in UTF-8.
  return Buffer.from(content)
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .replace(/[\x80-\xff]+/g, (run) => {
      const bytes = Buffer.from(run, 'latin1');
      return isUtf8(bytes) ? bytes.toString() : run;
    });
}

export function readText(path: string): string {
  return decodeText(readFileSync(path));
}

/** Whether Node would read it as it was meant. */
export function isPlainUtf8(content: Uint8Array): boolean {
  return isUtf8(content) && !content.includes(0);
}
