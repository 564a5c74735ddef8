// Builds dist/. With --no-types it leaves out the type declarations, which take most of the time.
import { cpSync, existsSync, rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { bundleCode } from './code.js';
import { writeLicences } from './licences.js';

const { values: flags } = parseArgs({ options: { 'no-types': { type: 'boolean' } } });

rmSync('dist', { recursive: true, force: true });
writeLicences(await bundleCode());
if (existsSync('packages/otp/data')) cpSync('packages/otp/data', 'dist/data', { recursive: true });

if (!flags['no-types']) {
  const { bundleTypes } = await import('./types.js');
  await bundleTypes();
}
