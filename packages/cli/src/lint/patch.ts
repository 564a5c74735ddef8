import type { Change } from '@erlint/runner';
import { createTwoFilesPatch, OMIT_HEADERS } from 'diff';

const ESCAPES = new Map(
  Object.entries({
    '\x07': 'a',
    '\b': 'b',
    '\t': 't',
    '\n': 'n',
    '\v': 'v',
    '\f': 'f',
    '\r': 'r',
    '"': '"',
    '\\': '\\',
  }),
);

/** Compares bytes, which Latin-1 carries unchanged, so that the patch applies whatever the file's encoding. */
export function patchOf(path: string, { before, after }: Pick<Change, 'before' | 'after'>): Buffer {
  const options = { context: 3, headerOptions: OMIT_HEADERS };
  const hunks = createTwoFilesPatch('', '', bytesOf(before), bytesOf(after), undefined, undefined, options);
  return Buffer.from(`--- ${quoted(`a/${path}`)}\n+++ ${quoted(`b/${path}`)}\n${hunks}`, 'latin1');
}

/** As git writes a name. A tab tells `patch` where one with spaces ends. */
function quoted(name: string): string {
  const escaped = bytesOf(name).replace(
    /[^ -~]|["\\]/g,
    (byte) => `\\${ESCAPES.get(byte) ?? byte.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  return (escaped === name ? name : `"${escaped}"`) + (name.includes(' ') ? '\t' : '');
}

function bytesOf(content: Uint8Array | string): string {
  return Buffer.from(content).toString('latin1');
}
