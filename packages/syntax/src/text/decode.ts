import { isAscii, isUtf8 } from 'node:buffer';
import type { FileContent } from '../options.js';
import type { Encoding } from '../parsed-module.js';

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
  /** The offset of the first character that is not valid UTF-8, in a file that was taken to be. */
  readonly invalidAt: number | undefined;
  /** The file's bytes, if each is one character of the text. */
  readonly codes?: Uint8Array;
}

const BYTE_ORDER_MARK = '\ufeff';
const REPLACEMENT = '\ufffd';
/** How far the compiler looks for a `coding` comment. */
const CODING_BYTES = 512;

/** Reads a file as the compiler does: as UTF-8, unless a comment in its first two lines says Latin-1. */
export function decode(content: FileContent, firstLine: number = 0): Decoded {
  if (typeof content === 'string') {
    const encoding = declaresLatin1(content.slice(0, CODING_BYTES), firstLine) ? 'latin-1' : 'utf-8';
    return { text: content, encoding, invalidAt: undefined };
  }
  const bytes = bufferOf(content);
  if (declaresLatin1(bytes.toString('latin1', 0, CODING_BYTES), firstLine)) {
    return { text: bytes.toString('latin1'), encoding: 'latin-1', invalidAt: undefined };
  }
  if (isAscii(bytes))
    return { text: bytes.toString('latin1'), encoding: 'utf-8', invalidAt: undefined, codes: bytes };
  const text = bytes.toString('utf8');
  return { text, encoding: 'utf-8', invalidAt: isUtf8(bytes) ? undefined : findInvalid(bytes, text) };
}

/** The text that the author meant, for a file whose encoding the compiler refuses. */
export function recover(content: FileContent, decoded: Decoded): Decoded | undefined {
  if (decoded.invalidAt === undefined && decoded.text.startsWith(BYTE_ORDER_MARK)) {
    return { text: decoded.text.slice(1), encoding: 'utf-8-bom', invalidAt: undefined };
  }
  if (typeof content === 'string') return undefined;
  const bytes = bufferOf(content);
  const encoding = detectUtf16(bytes);
  if (encoding) return { text: new TextDecoder(encoding).decode(bytes), encoding, invalidAt: undefined };
  const hasMark = bytes.toString('utf8', 0, 3) === BYTE_ORDER_MARK;
  if (hasMark) return { text: bytes.toString('utf8', 3), encoding: 'utf-8-bom', invalidAt: undefined };
  if (decoded.invalidAt === undefined) return undefined;
  return { text: bytes.toString('latin1'), encoding: 'latin-1', invalidAt: undefined };
}

/** The text that `parseModule` reads under `recoverEncoding`. */
export function decodeSource(content: FileContent): Pick<Decoded, 'text' | 'encoding'> {
  const exact = decode(content);
  return recover(content, exact) ?? exact;
}

function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function declaresLatin1(head: string, firstLine: number): boolean {
  if (!head.includes('coding')) return false;
  for (const line of head.split('\n').slice(firstLine, firstLine + 2)) {
    const name = /%.*?coding *[:=] *([a-zA-Z\d-]*)/s.exec(line)?.[1];
    if (name !== undefined) return /^latin-1(?:-|$)/i.test(name);
  }
  return false;
}

/** By its byte-order mark, or by the zero bytes that go with two ASCII characters. */
function detectUtf16(bytes: Buffer): Encoding | undefined {
  const head = bytes.toString('hex', 0, 4);
  if (/^(?:fffe|(?:(?!00)..00){2})/.test(head)) return 'utf-16le';
  return /^(?:feff|(?:00(?!00)..){2})/.test(head) ? 'utf-16be' : undefined;
}

/** Finds the first replacement character that the file did not itself contain. */
function findInvalid(bytes: Buffer, text: string): number {
  const encoded = Buffer.from(REPLACEMENT);
  let offset = 0;
  let byteOffset = 0;
  for (;;) {
    const next = text.indexOf(REPLACEMENT, offset);
    byteOffset += Buffer.byteLength(text.slice(offset, next));
    if (!encoded.equals(bytes.subarray(byteOffset, byteOffset + encoded.length))) return next;
    offset = next + 1;
    byteOffset += encoded.length;
  }
}
