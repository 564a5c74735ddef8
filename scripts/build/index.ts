// Builds dist/. With --no-types it leaves out the type declarations, which take most of the time.
import { cpSync, rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { writeBuildId } from './build-id.js';
import { bundleCode } from './code.js';
import { writeLaunchers } from './launchers.js';
import { writeLicences } from './licences.js';

const { values: flags } = parseArgs({ options: { 'no-types': { type: 'boolean' } } });

rmSync('dist', { recursive: true, force: true });
writeLicences(await bundleCode());
cpSync('packages/otp/data', 'dist/data', { recursive: true });
writeLaunchers();
writeBuildId();

if (!flags['no-types']) {
  const { bundleTypes } = await import('./types.js');
  await bundleTypes();
}
