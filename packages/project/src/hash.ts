import type * as Crypto from 'node:crypto';
import { createRequire } from 'node:module';
import { lazy } from './memo.js';

/** It takes a twentieth of `erlint erlc` on one file to load, and that seldom needs it. `require` knows no types. */
const crypto = lazy(() => createRequire(process.execPath)('node:crypto') as typeof Crypto);

/** Tells one version of a file from another. SHA-1 is the fastest that Node has, and nobody here forges collisions. */
export function hashOf(content: string | Uint8Array): string {
  return crypto().createHash('sha1').update(content).digest('base64url');
}
