// The first script of the executable and of each of its threads. It runs the package's files from the assets.
const Module = require('node:module');
const { join, posix } = require('node:path');
const { getAsset } = require('node:sea');
const { isMainThread } = require('node:worker_threads');

const modules = new Map();

function requireAsset(key) {
  if (!modules.has(key)) {
    // Below a file, where no real one can lie.
    const filename = join(process.execPath, key);
    const module = Object.assign(new Module(filename), { filename });
    module.require = (id) => (id.startsWith('.') ? requireAsset(posix.join(key, '..', id)) : require(id));
    modules.set(key, module);
    // Unlike `vm`, this gives the code `import()` and Node's compile cache.
    module._compile(getAsset(key, 'utf8'), filename, 'commonjs');
  }
  return modules.get(key).exports;
}

if (!isMainThread) requireAsset('lib/worker.js');
else if (process.argv[2] === '--licenses') console.log(getAsset('licences', 'utf8'));
else requireAsset('lib/cli.js');
