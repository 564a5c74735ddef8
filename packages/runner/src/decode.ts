import type { Encoding } from '@erlint/syntax';

export function decodeSource(content: Uint8Array | string): { text: string; encoding: Encoding } {
  return { text: Buffer.from(content).toString(), encoding: 'utf-8' };
}
