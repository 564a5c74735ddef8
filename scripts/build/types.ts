import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, resolve } from 'node:path';
import { rollup, type Plugin } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { LIBRARIES } from './entries.js';

const SCRATCH = 'dist/declarations';

const require = createRequire(import.meta.url);

function declarationOf(source: string): string {
  return resolve(SCRATCH, relative('.', source)).replace(/\.ts$/, '.d.ts');
}

const workspaces: Plugin = {
  name: 'workspaces',
  resolveId: (id) => (id.startsWith('@erlint/') ? declarationOf(require.resolve(id)) : null),
};

/** Bundles the declarations of all entries in one build, so that a type is the same type in each. */
export async function bundleTypes(): Promise<void> {
  // Given sources, the plugin would start TypeScript anew for each workspace.
  const flags = ['--noEmit', 'false', '--noCheck', '--declaration', '--emitDeclarationOnly'];
  const tsc = [require.resolve('typescript/bin/tsc'), ...flags, '--rootDir', '.', '--outDir', SCRATCH];
  execFileSync(process.execPath, tsc, { stdio: 'inherit' });

  const bundle = await rollup({
    input: Object.fromEntries(Object.entries(LIBRARIES).map(([name, path]) => [name, declarationOf(path)])),
    external: /^node:/,
    plugins: [workspaces, dts()],
  });
  await bundle.write({
    dir: 'dist/types',
    entryFileNames: '[name].d.ts',
    chunkFileNames: 'shared-[hash].d.ts',
  });
  await bundle.close();
  rmSync(SCRATCH, { recursive: true });
}
