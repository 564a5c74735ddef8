// V8 compiles a function when it is first called, so this lints some code before it saves what has been compiled.
const { writeFileSync } = require('node:fs');
const v8 = require('node:v8');
const { entries, script, bytecodeFile } = require('../../dist/lib/load.js');

// Bytecode is accepted only under the flags that it was saved under, so the command must not change any here.
const { setFlagsFromString } = v8;
v8.setFlagsFromString = () => {};

async function saveBytecode() {
  // V8 drops the bytecode of what has not run for a while.
  setFlagsFromString('--no-flush-bytecode');
  const { main } = entries.cli();
  const flags = ['--otp-root', 'none', '--jobs', '1'];
  await main(['erlc', ...flags, '--format', 'json', '-I', 'demo/include', 'demo/src/shop_cart.erl']);
  await main([...flags, '--no-cache', '--no-config', 'demo', 'rules/erl-lint']);
  setFlagsFromString('--flush-bytecode');
  writeFileSync(bytecodeFile, script.createCachedData());
  process.exitCode = 0;
}

void saveBytecode();
