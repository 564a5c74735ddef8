// Builds dist/. With --no-types it leaves out the type declarations, which take most of the time.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { writeBuildId } from './build-id.js';
import { bundleCode } from './code.js';
import { BUNDLES } from './entries.js';
import { writeLaunchers } from './launchers.js';
import { writeLicences } from './licences.js';

const { values: flags } = parseArgs({ options: { 'no-types': { type: 'boolean' } } });

rmSync('dist', { recursive: true, force: true });
writeLicences(await bundleCode());
cpSync('packages/otp/data', 'dist/data', { recursive: true });
writeLaunchers();
writeBuildId();
// In a process of its own, which has V8's flags as a user's has them.
for (const bundle of Object.keys(BUNDLES)) {
  execFileSync(process.execPath, ['scripts/build/save-bytecode.cjs', bundle], { env: {}, stdio: 'ignore' });
}

if (!flags['no-types']) {
  const { bundleTypes } = await import('./types.js');
  await bundleTypes();
}
