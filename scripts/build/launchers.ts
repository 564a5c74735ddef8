import { copyFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { LIBRARIES, type PROGRAMS } from './entries.js';

type Load = () => { readonly entries: Readonly<Record<string, () => object>> };

/** Writes the few lines that each entry point has outside the bundle. */
export function writeLaunchers(): void {
  // Node starts CommonJS sooner than an ES module.
  writeFileSync('dist/lib/package.json', '{ "type": "commonjs" }\n');
  copyFileSync('scripts/build/load.cjs', 'dist/lib/load.js');
  writeProgram('cli', "process.argv[2] === 'erlc' ? 'erlc' : 'erlint'");
  writeProgram('worker', "'erlint'");

  // It is the file copied above.
  const { entries } = (createRequire(import.meta.url)(resolve('dist/lib/load.js')) as Load)();
  for (const name of Object.keys(LIBRARIES)) {
    const names = Object.keys(entries[name]?.() ?? {}).join(', ');
    const code = `import load from './lib/load.js';\n\nexport const { ${names} } = load().entries.${name}();\n`;
    writeFileSync(`dist/${name}.js`, code);
  }
}

/** `bundle` is the code that chooses the bundle. */
function writeProgram(name: keyof typeof PROGRAMS, bundle: string): void {
  const code = `#!/usr/bin/env node\nrequire('./load.js')(${bundle}).entries.${name}().main();\n`;
  writeFileSync(`dist/lib/${name}.js`, code, { mode: 0o755 });
}
