import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import { BUNDLES } from './entries.js';

const COMMON = {
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20.11',
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
} satisfies BuildOptions;

/** Large libraries that few runs need, each with the module to bundle. Every run pays to read the main bundle. */
const KEPT_APART = {
  ajv: 'ajv',
  'js-yaml': 'js-yaml',
  picomatch: 'picomatch',
  'vscode-languageserver': 'vscode-languageserver/node',
};

/** The loader calls this function. It is the file's export, and also its value when it is run as a plain script. */
const OPENING = `'use strict';
(typeof module === 'object' ? module : {}).exports = function (importMeta, require) { const entries = {};`;
const CLOSING = 'return entries; };';

/** Copied as they are, since jiti loads its large compiler only when it has no compiled copy of a plugin. */
const JITI_FILES = ['lib/jiti.cjs', 'dist/jiti.cjs', 'dist/babel.cjs'];

/** We give cosmiconfig loaders of our own, so the parsers behind its own are never reached. */
const withoutDefaultLoaders: Plugin = {
  name: 'without-default-loaders',
  setup(bundler) {
    bundler.onResolve({ filter: /^(typescript|js-yaml|parse-json|import-fresh)$/ }, ({ importer }) =>
      importer.includes('cosmiconfig') && importer.endsWith('loaders.js') ? { external: true } : undefined,
    );
  },
};

const keepApart: Plugin = {
  name: 'keep-apart',
  setup(bundler) {
    for (const [name, module] of Object.entries(KEPT_APART)) {
      const filter = new RegExp(`^(${name}|${module})$`);
      bundler.onResolve({ filter }, () => ({ path: `./vendor/${name}.js`, external: true }));
    }
    bundler.onResolve({ filter: /^jiti$/ }, () => ({ path: './vendor/jiti/lib/jiti.cjs', external: true }));
  },
};

/** Gives the source files that went in. */
export async function bundleCode(rewrites: readonly Plugin[]): Promise<string[]> {
  const plugins = [withoutDefaultLoaders, keepApart, ...rewrites];
  const metafiles = await Promise.all([
    ...Object.entries(BUNDLES).map(([name, entries]) =>
      bundleEntries(`dist/lib/${name}.js`, entries, plugins),
    ),
    build({ ...COMMON, entryPoints: KEPT_APART, outdir: 'dist/lib/vendor' }).then(({ metafile }) => metafile),
    build({ ...COMMON, entryPoints: ['scripts/build/loader/index.ts'], outfile: 'dist/lib/load.js' }).then(
      ({ metafile }) => metafile,
    ),
  ]);
  const outputs = metafiles.flatMap((metafile) => Object.values(metafile.outputs));
  return [...outputs.flatMap(({ inputs }) => Object.keys(inputs)), ...JITI_FILES.map(copyFromJiti)];
}

function copyFromJiti(file: string): string {
  const source = `node_modules/jiti/${file}`;
  cpSync(source, `dist/lib/vendor/jiti/${file}`);
  return source;
}

/** The entries share one copy of each module, which is evaluated when an entry or an `import()` first asks for it. */
async function bundleEntries(
  outfile: string,
  entries: Readonly<Record<string, string>>,
  plugins: Plugin[],
): Promise<Metafile> {
  const contents = Object.entries(entries)
    .map(([name, path]) => `entries.${name} = () => require('./${path}');`)
    .join('\n');
  const { metafile } = await build({
    ...COMMON,
    stdin: { contents, resolveDir: '.' },
    outfile,
    // Names stay, for stack traces and profiles.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    supported: { 'dynamic-import': false },
    mainFields: ['module', 'main'],
    plugins,
    banner: { js: OPENING },
    footer: { js: CLOSING },
    define: { 'import.meta': 'importMeta' },
  });
  writeFileSync(outfile, inAscii(readFileSync(outfile, 'utf8')));
  return metafile;
}

/** ASCII can be read without decoding. esbuild leaves other characters in regular expressions. */
function inAscii(code: string): string {
  return code.replace(/[\x80-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
