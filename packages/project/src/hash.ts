import { createHash } from 'node:crypto';

/** Tells one version of a file from another. SHA-1 is the fastest that Node has, and nobody here forges collisions. */
export function hashOf(content: string | Uint8Array): string {
  return createHash('sha1').update(content).digest('base64url');
}
