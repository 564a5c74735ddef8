import type { Change } from '@erlint/runner';
import { formatPatch, OMIT_HEADERS, structuredPatch } from 'diff';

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

/** The time to find the shortest patch grows with the square of its lines. */
const MOST_CHANGED_LINES = 3000;

/** Compares bytes, which Latin-1 carries unchanged, so that the patch applies whatever the file's encoding. */
export function patchOf(path: string, { before, after }: Pick<Change, 'before' | 'after'>): Buffer {
  const [old, fresh] = [bytesOf(before), bytesOf(after)];
  const options = { context: 3, maxEditLength: MOST_CHANGED_LINES };
  const shortest = structuredPatch('', '', old, fresh, undefined, undefined, options);
  const hunks = shortest ? formatPatch(shortest, OMIT_HEADERS) : wholeFileHunk(old, fresh);
  return Buffer.from(`--- ${quoted(`a/${path}`)}\n+++ ${quoted(`b/${path}`)}\n${hunks}`, 'latin1');
}

function wholeFileHunk(before: string, after: string): string {
  const [removed, added] = [marked('-', before), marked('+', after)];
  return `@@ -1,${removed.length} +1,${added.length} @@\n${removed.join('')}${added.join('')}`;
}

function marked(mark: string, text: string): string[] {
  return (text.match(/[^\n]*\n|[^\n]+/g) ?? []).map((line) =>
    line.endsWith('\n') ? mark + line : `${mark}${line}\n\\ No newline at end of file\n`,
  );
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
