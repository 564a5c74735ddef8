// Builds dist/. With --no-types it leaves out the steps that run TypeScript's compiler, which take most of the time.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { writeBuildId } from './build-id.js';
import { bundleCode } from './code.js';
import { writeLaunchers } from './launchers.js';
import { LICENCES, licencesOf } from './licences.js';

const { values: flags } = parseArgs({ options: { 'no-types': { type: 'boolean' } } });

const rewrites = flags['no-types'] ? [] : [(await import('./index-arrays.js')).indexArrays()];

rmSync('dist', { recursive: true, force: true });
writeFileSync(`dist/${LICENCES}`, licencesOf(await bundleCode(rewrites)));
cpSync('packages/otp/data', 'dist/data', { recursive: true });
writeLaunchers();
writeBuildId();

if (!flags['no-types']) {
  const { bundleTypes } = await import('./types.js');
  await bundleTypes();
}
