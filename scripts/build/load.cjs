// Runs a bundle with the bytecode that the build saved, as compiling it takes longer than linting a module.
// Another version of Node rejects the bytecode and compiles as usual.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const loaded = {};

function load(name) {
  const filename = join(__dirname, `${name}.js`);
  const bytecodeFile = join(__dirname, `${name}.bytecode`);
  const cachedData = existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined;
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });

  /** A function for each entry point, which evaluates the modules of that entry and gives its exports. */
  const entries = {};
  script.runInThisContext()(entries, require, filename, __dirname);
  return { entries, script, bytecodeFile };
}

module.exports = (name = 'erlint') => (loaded[name] ??= load(name));
