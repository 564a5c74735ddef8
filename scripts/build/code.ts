import { build, type Plugin } from 'esbuild';
import { LIBRARIES, PROGRAMS } from './entries.js';

// Bundled CommonJS libraries expect a `require`, which ES modules lack.
const REQUIRE = `import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);`;

/** We give cosmiconfig loaders of our own, so the parsers behind its own are never reached. */
const withoutDefaultLoaders: Plugin = {
  name: 'without-default-loaders',
  setup(bundler) {
    bundler.onResolve({ filter: /^(typescript|js-yaml|parse-json|import-fresh)$/ }, ({ importer }) =>
      importer.includes('cosmiconfig') && importer.endsWith('loaders.js') ? { external: true } : undefined,
    );
  },
};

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
    // jiti finds its own files at run time.
    external: ['jiti'],
    plugins: [withoutDefaultLoaders],
    banner: { js: REQUIRE },
    define: { __filename: 'import.meta.filename', __dirname: 'import.meta.dirname' },
    legalComments: 'none',
    metafile: true,
    logLevel: 'warning',
  });
  return Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
}
