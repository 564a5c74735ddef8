import { cpSync, existsSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { print } from '../output.js';
import { shippedSchema } from './config-file.js';
import { announce, createFiles, jsonText } from './write.js';

const TYPES = '.erlint-types';
const SHIPPED_TYPES = new URL('../types', import.meta.url);

const paths = { 'erlint/sdk': [`./${TYPES}/sdk.d.ts`], 'erlint/testing': [`./${TYPES}/testing.d.ts`] };
const TSCONFIG = {
  compilerOptions: {
    target: 'es2023',
    module: 'esnext',
    moduleResolution: 'bundler',
    strict: true,
    allowJs: true,
    noEmit: true,
    skipLibCheck: true,
    paths,
  },
};

/** Gives the rules in `folder` a copy of the SDK's types, where an editor would find no erlint to take them from. */
export function provideTypes(folder: string): void {
  const copy = join(folder, TYPES);
  const isThere = existsSync(copy);
  const isInstalled = shippedSchema(folder) !== undefined;
  if ((isInstalled && !isThere) || !existsSync(SHIPPED_TYPES)) return;
  rmSync(copy, { recursive: true, force: true });
  cpSync(SHIPPED_TYPES, copy, { recursive: true });
  announce(isThere ? 'updated' : 'created', copy);

  const tsconfig = join(folder, 'tsconfig.json');
  if (!existsSync(tsconfig)) createFiles(folder, { 'tsconfig.json': jsonText(TSCONFIG) });
  else if (!isThere)
    print(
      `\nFor types, add to the compilerOptions of ${relative('.', tsconfig)}:\n  "paths": ${JSON.stringify(paths)}\n`,
    );
}
