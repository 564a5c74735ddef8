import { join } from 'node:path';
import type { Layout, Notice } from '../layout/layout.js';

/** What is amiss with the project as a whole. What keeps single modules from being checked is said with those. */
export function noticesOf({ root, minimumRelease = 0, notices }: Layout, release: number): readonly Notice[] {
  if (minimumRelease <= release) return notices;
  const message = `needs OTP ${minimumRelease} or later, but is checked for OTP ${release}; see --otp`;
  return [...notices, { file: join(root, 'rebar.config'), message }];
}
