// This becomes dist/lib/load.js, which the command, the worker and the entry points all start from.
import nodeModule from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeCacheFolder } from './cache-folder.js';
import { CachedScript } from './cached-script.js';

/** A function for each entry point, which evaluates the modules of that entry and gives its exports. */
export type Entries = Readonly<Record<string, () => object>>;

type Bundle = (importMeta: Partial<ImportMeta>, require: NodeJS.Require) => Entries;

/** Node has it from 22.8 on. */
const { enableCompileCache }: { builtinModules: unknown; enableCompileCache?: (folder: string) => void } =
  nodeModule;

const loaded = new Map<string, Entries>();

function start(name: string, cacheFolder: string | undefined): Entries {
  let entries = loaded.get(name);
  if (entries === undefined) loaded.set(name, (entries = evaluate(`./${name}.js`, cacheFolder)));
  return entries;
}

function evaluate(specifier: string, cacheFolder: string | undefined): Entries {
  const filename = join(__dirname, specifier);
  const importMeta = { url: pathToFileURL(filename).href, dirname: __dirname };
  // The casts hold because the build wrote the bundle in this shape.
  if (cacheFolder !== undefined && enableCompileCache === undefined) {
    const script = new CachedScript(filename, cacheFolder);
    return (script.run() as Bundle)({ ...importMeta, keepCompiledCode: () => script.saveAtExit() }, require);
  }
  if (cacheFolder !== undefined) enableCompileCache?.(cacheFolder);
  return (module.require(specifier) as Bundle)(importMeta, require);
}

/** Compiling a bundle takes longer than linting a module, so a program keeps the compiled code. */
export function loadProgram(name: string): Entries {
  return start(name, codeCacheFolder());
}

/** A library leaves the settings of its host's process alone. */
export function loadLibrary(): Entries {
  return start('erlint', undefined);
}
