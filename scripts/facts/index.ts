// npm run facts -- [--otp-root DIR]...
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { RELEASES } from '../../packages/otp/src/load.js';
import { factsGenerator } from '../generators/otp-facts.js';
import { staleFiles, update } from '../generators/output.js';
import { findInstallation, runScript, UsageError } from '../support/installation.js';
import type { Facts } from './facts.js';
import { measure } from './measure.js';
import { DERIVED_RELEASES } from './notes.js';

await runScript(async () => {
  const { values } = parseArgs({ options: { 'otp-root': { type: 'string', multiple: true } } });
  const fresh = new Map<number, Facts>();
  for (const installation of (values['otp-root'] ?? [undefined]).map(findInstallation)) {
    const { release } = installation;
    if (!RELEASES.includes(release))
      throw new UsageError(`First add ${release} to RELEASES in packages/otp.`);
    if (DERIVED_RELEASES.has(release))
      throw new UsageError(`First take ${release} out of scripts/facts/notes.ts.`);
    fresh.set(release, await measure(installation));
  }
  process.chdir(resolve(import.meta.dirname, '../..'));
  for (const [path, text] of await staleFiles(factsGenerator(fresh))) update(path, text);
});
