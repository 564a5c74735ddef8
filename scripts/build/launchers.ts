import { copyFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { LIBRARIES, PROGRAMS } from './entries.js';

interface Loader {
  readonly entries: Readonly<Record<string, () => object>>;
}

/** Writes the few lines that each entry point has outside the bundle. */
export function writeLaunchers(): void {
  // Node starts CommonJS sooner than an ES module.
  writeFileSync('dist/lib/package.json', '{ "type": "commonjs" }\n');
  copyFileSync('scripts/build/load.cjs', 'dist/lib/load.js');
  for (const name of Object.keys(PROGRAMS)) {
    const code = `#!/usr/bin/env node\nrequire('./load.js').entries.${name}().main();\n`;
    writeFileSync(`dist/lib/${name}.js`, code, { mode: 0o755 });
  }

  // It is the file copied above.
  const { entries } = createRequire(import.meta.url)(resolve('dist/lib/load.js')) as Loader;
  for (const name of Object.keys(LIBRARIES)) {
    const names = Object.keys(entries[name]?.() ?? {}).join(', ');
    const code = `import loader from './lib/load.js';\n\nexport const { ${names} } = loader.entries.${name}();\n`;
    writeFileSync(`dist/${name}.js`, code);
  }
}
