// V8 compiles a function when it is first called, so this lints some code before it saves what has been compiled.
const { readdirSync, writeFileSync } = require('node:fs');
const v8 = require('node:v8');

const FLAGS = ['--otp-root', 'none', '--jobs', '1'];
const WARM_UPS = {
  erlint: [...FLAGS, '--no-cache', '--no-config', 'demo', 'rules/erl-lint'],
  erlc: [
    'erlc',
    ...FLAGS,
    '--format',
    'json',
    '-I',
    'demo/include',
    ...['demo', 'rules/erl-lint/src'].flatMap(modulesBelow),
  ],
};

const bundle = process.argv[2];
const { entries, script, bytecodeFile } = require('../../dist/lib/load.js')(bundle);

function modulesBelow(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.erl'));
  return names.map((name) => `${folder}/${name}`);
}

// Bytecode is accepted only under the flags that it was saved under, so the command must not change any here.
const { setFlagsFromString } = v8;
v8.setFlagsFromString = () => {};

async function saveBytecode() {
  // V8 drops the bytecode of what has not run for a while.
  setFlagsFromString('--no-flush-bytecode');
  await entries.cli().main(WARM_UPS[bundle]);
  setFlagsFromString('--flush-bytecode');
  writeFileSync(bytecodeFile, script.createCachedData());
  process.exitCode = 0;
}

void saveBytecode();
