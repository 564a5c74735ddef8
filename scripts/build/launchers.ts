import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { LIBRARIES, type PROGRAMS } from './entries.js';
import type * as Loader from './loader/index.js';

/** Writes the few lines that each entry point has outside the bundle. */
export function writeLaunchers(): void {
  // Node starts CommonJS sooner than an ES module.
  writeFileSync('dist/lib/package.json', '{ "type": "commonjs" }\n');
  writeProgram('cli', 'loadCommand(process.argv[2])');
  writeProgram('worker', 'loadWorker()');

  // It was built from that module.
  const entries = (
    createRequire(import.meta.url)(resolve('dist/lib/load.js')) as typeof Loader
  ).loadLibrary();
  for (const name of Object.keys(LIBRARIES)) {
    const names = Object.keys(entries[name]?.() ?? {}).join(', ');
    const code = `import loader from './lib/load.js';\n\nexport const { ${names} } = loader.loadLibrary().${name}();\n`;
    writeFileSync(`dist/${name}.js`, code);
  }
}

/** `load` is the call of the loader. */
function writeProgram(name: keyof typeof PROGRAMS, load: string): void {
  const code = `#!/usr/bin/env node\nrequire('./load.js').${load}.${name}().main();\n`;
  writeFileSync(`dist/lib/${name}.js`, code, { mode: 0o755 });
}
