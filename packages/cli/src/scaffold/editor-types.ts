import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { createFolder } from '@erlint/config';
import { hasOwnFile, readOwnFile } from '@erlint/otp';
import { print } from '../output.js';
import { shippedSchema } from './config-file.js';
import { announce, createFiles, jsonText } from './write.js';

const TYPES = '.erlint-types';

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
  if ((isInstalled && !isThere) || !hasOwnFile('types/sdk.d.ts')) return;
  rmSync(copy, { recursive: true, force: true });
  copyDeclarations(copy);
  announce(isThere ? 'updated' : 'created', copy);

  const tsconfig = join(folder, 'tsconfig.json');
  if (!existsSync(tsconfig)) createFiles(folder, { 'tsconfig.json': jsonText(TSCONFIG) });
  else if (!isThere)
    print(
      `\nFor types, add to the compilerOptions of ${relative('.', tsconfig)}:\n  "paths": ${JSON.stringify(paths)}\n`,
    );
}

/** Those of the two entry points, and all that they import. */
function copyDeclarations(folder: string): void {
  createFolder(folder);
  const names = new Set(['sdk', 'testing']);
  for (const name of names) {
    const text = readOwnFile(`types/${name}.d.ts`);
    writeFileSync(join(folder, `${name}.d.ts`), text);
    for (const [, imported = ''] of text.matchAll(/ from '\.\/([\w-]+)\.js';/g)) names.add(imported);
  }
}
