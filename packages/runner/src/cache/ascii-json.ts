import { jsonEscape } from '../json-escape.js';

const BEYOND_ASCII = /[^\0-\x7f]/g;

/** One wide character would have all of a large entry encoded and decoded the slow way. */
export function asciiJson(value: unknown): Buffer {
  return Buffer.from(JSON.stringify(value).replace(BEYOND_ASCII, jsonEscape), 'latin1');
}
