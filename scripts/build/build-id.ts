import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';

/** The result cache trusts only what the same build wrote. A version number would not tell two checkouts apart. */
export function writeBuildId(): void {
  const hash = createHash('sha256');
  for (const path of globSync('dist/**').sort()) hash.update(readFileSync(path));
  writeFileSync('dist/build-id', hash.digest('hex'));
}
