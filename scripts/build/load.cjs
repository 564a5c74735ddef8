const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const loaded = {};

function load(name) {
  const filename = join(__dirname, `${name}.js`);
  const script = new Script(readFileSync(filename, 'latin1'), { filename });

  /** A function for each entry point, which evaluates the modules of that entry and gives its exports. */
  const entries = {};
  script.runInThisContext()(entries, require, filename, __dirname);
  return { entries };
}

module.exports = (name = 'erlint') => (loaded[name] ??= load(name));
