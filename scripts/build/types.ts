import { createRequire } from 'node:module';
import { rollup, type Plugin } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { LIBRARIES } from './entries.js';

const require = createRequire(import.meta.url);

const workspaces: Plugin = {
  name: 'workspaces',
  resolveId: (id) => (id.startsWith('@erlint/') ? require.resolve(id) : null),
};

/** Bundles the declarations of all entries in one build, so that a type is the same type in each. */
export async function bundleTypes(): Promise<void> {
  const bundle = await rollup({
    input: LIBRARIES,
    external: /^node:/,
    plugins: [workspaces, dts({ tsconfig: 'tsconfig.json' })],
  });
  await bundle.write({
    dir: 'dist/types',
    entryFileNames: '[name].d.ts',
    chunkFileNames: '[name]-[hash].d.ts',
  });
  await bundle.close();
}
