import { extname } from 'node:path';
import type { FileContent } from '@erlint/syntax';
import type { Files } from './files/files.js';

const START_LENGTH = 1024;
const SHEBANG = /^(?:\ufeff)?#!.*\bescript\b/;
/** After at most three lines of header comes a zip archive, or a beam that may be compressed. */
// eslint-disable-next-line no-control-regex -- these are the magic numbers of the formats
const COMPILED_BODY = /^(?:[#%].*\n){0,3}(?:PK\x03|FOR1|\x1f)/;
/** Files of other kinds are most of a tree, and need not be opened. The last are templates and copies of scripts. */
const NEVER_A_SCRIPT = new Set(
  `app beam config hrl xrl yrl c cc cpp h hpp o so ex exs go java js mjs py rb rs ts css html json md rst toml xml yaml yml
   gif ico jpg png svg ttf woff woff2 crt key pem po sql gz zip
   bak dtl eex in j2 mustache orig src template tmpl tpl`.split(/\s+/),
);

/** Whether to read a file as `escript` would. */
export function isEscript(path: string, content: FileContent): boolean {
  return path.endsWith('.escript') || SHEBANG.test(startOf(content));
}

/** Whether a file that was met in a folder is an escript with source in it, and not one that a build packed. */
export function isEscriptSource(files: Files, path: string): boolean {
  if (NEVER_A_SCRIPT.has(extname(path).slice(1)) || path.endsWith('~')) return false;
  const start = startOf(files.system.read(path, START_LENGTH) ?? '');
  return isEscript(path, start) && !COMPILED_BODY.test(start);
}

function startOf(content: FileContent): string {
  if (typeof content === 'string') return content.slice(0, START_LENGTH);
  return Buffer.from(content.buffer, content.byteOffset, content.length).toString('utf8', 0, START_LENGTH);
}
