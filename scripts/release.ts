// Writes all that a release consists of to out/release. It publishes nothing.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { VERSION } from '@erlint/core';
import { buildExecutable } from './executable/build.js';
import { buildExtension } from './extension/build.js';
import { runScript } from './support/installation.js';
import { platformNamed, PLATFORMS } from './support/node-binaries.js';
import { npm } from './support/npm.js';

const FOLDER = 'out/release';

function checksumLine(name: string): string {
  const hash = createHash('sha256').update(readFileSync(join(FOLDER, name)));
  return `${hash.digest('hex')}  ${name}\n`;
}

await runScript(async () => {
  const named = process.argv.slice(2).map(platformNamed);
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });

  // Packing builds `dist`, which the rest is made from.
  npm(['pack', '--ignore-scripts=false', '--pack-destination', FOLDER]);
  for (const platform of named.length > 0 ? named : PLATFORMS) {
    buildExecutable(platform, join(FOLDER, `erlint-${VERSION}-${platform}`));
  }
  await buildExtension(join(FOLDER, `erlint-${VERSION}.vsix`));

  const checksums = readdirSync(FOLDER).sort().map(checksumLine).join('');
  writeFileSync(join(FOLDER, 'SHA256SUMS'), checksums);
  console.log(`${FOLDER}:\n${checksums}`);
});
