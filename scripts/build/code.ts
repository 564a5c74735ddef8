import { build } from 'esbuild';
import { LIBRARIES, PROGRAMS } from './entries.js';

// Bundled CommonJS libraries expect a `require`, which ES modules lack.
const REQUIRE = `import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);`;

/**
 * Bundles all entries in one build, so that they share one copy of each module.
 * Gives the source files that went in.
 */
export async function bundleCode(): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: { ...LIBRARIES, ...PROGRAMS },
    outdir: 'dist/lib',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.11',
    mainFields: ['module', 'main'],
    // jiti finds its own files at run time; cosmiconfig's use of typescript is never reached.
    external: ['jiti', 'typescript'],
    banner: { js: REQUIRE },
    define: { __filename: 'import.meta.filename', __dirname: 'import.meta.dirname' },
    legalComments: 'none',
    metafile: true,
    logLevel: 'warning',
  });
  return Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
}
