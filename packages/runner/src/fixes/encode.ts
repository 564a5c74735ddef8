import type { Encoding } from '@erlint/syntax';

const BYTE_ORDER_MARK = '\ufeff';

const ENCODERS: Readonly<Record<Encoding, (text: string) => Buffer | undefined>> = {
  'utf-8': (text) => Buffer.from(text),
  'utf-8-bom': (text) => Buffer.from(BYTE_ORDER_MARK + text),
  'latin-1': (text) => (/[\u0100-\uffff]/.test(text) ? undefined : Buffer.from(text, 'latin1')),
  'utf-16le': (text) => Buffer.from(BYTE_ORDER_MARK + text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(BYTE_ORDER_MARK + text, 'utf16le').swap16(),
};

/** Gives nothing when the encoding lacks one of the characters. */
export function encode(text: string, encoding: Encoding): Buffer | undefined {
  return ENCODERS[encoding](text);
}
