// This becomes dist/lib/load.js, which the command, the worker and the entry points all start from.
import { existsSync } from 'node:fs';
import nodeModule from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeCacheFolder } from './cache-folder.js';
import { CachedScript, type CodeCache } from './cached-script.js';

/** A function for each entry point, which evaluates the modules of that entry and gives its exports. */
export type Entries = Readonly<Record<string, () => object>>;

type Bundle = (importMeta: Partial<ImportMeta>, require: NodeJS.Require) => Entries;

/** Node has it from 22.8 on. */
const { enableCompileCache }: { builtinModules: unknown; enableCompileCache?: (folder: string) => void } =
  nodeModule;

const loaded = new Map<string, Entries>();

function start(bundle: string, cache: CodeCache | undefined): Entries {
  let entries = loaded.get(bundle);
  if (entries === undefined) loaded.set(bundle, (entries = evaluate(`./${bundle}.js`, cache)));
  return entries;
}

function evaluate(specifier: string, cache: CodeCache | undefined): Entries {
  const filename = join(__dirname, specifier);
  const importMeta = { url: pathToFileURL(filename).href, dirname: __dirname };
  // The casts hold because the build wrote the bundle in this shape.
  if (cache !== undefined && existsSync(filename)) {
    const script = new CachedScript(filename, cache);
    return (script.run() as Bundle)({ ...importMeta, keepCompiledCode: () => script.saveAtExit() }, require);
  }
  // In the executable, the bundle is no file. Node's own cache holds less: only the code that is compiled at once.
  if (cache !== undefined) enableCompileCache?.(cache.folder);
  return (module.require(specifier) as Bundle)(importMeta, require);
}

/** Compiling a bundle takes longer than linting a module, so a program keeps the compiled code. */
function loadProgram(bundle: string, name: string): Entries {
  const folder = codeCacheFolder();
  return start(bundle, folder === undefined ? undefined : { folder, name });
}

/** Only code that has run is kept, so the commands that run other code than a plain `erlint` keep their own. */
export function loadCommand(command = ''): Entries {
  const name = ['erlc', 'elvis', 'lsp'].includes(command) ? command : 'erlint';
  return loadProgram(name === 'erlc' ? 'erlc' : 'erlint', name);
}

/** A worker starts once the command has set V8's flags, and V8 refuses code that was saved under others. */
export function loadWorker(): Entries {
  return loadProgram('erlint', 'worker');
}

/** A library leaves the settings of its host's process alone. */
export function loadLibrary(): Entries {
  return start('erlint', undefined);
}
