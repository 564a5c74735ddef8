import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import * as sdk from '@erlint/sdk';
import { createJiti, type ModuleCache } from 'jiti';
import { createCacheFolder, defaultCacheFolder } from '../cache-folder.js';
import { isObject } from '../objects.js';
import { messageOf } from '../problems.js';
import { createFolder } from './create-folder.js';
import { decodeText, isPlainUtf8 } from './decode.js';
import { digestOf, unrepeatable, type Inputs } from './inputs.js';

const nodeRequire = createRequire(import.meta.url);
/** jiti loads it while it runs the user's code. */
const JITI_COMPILER = join('jiti', 'dist', 'babel.cjs');

interface Evaluation {
  readonly files: readonly string[];
  readonly digest: string;
  readonly outcome: { readonly exports: unknown } | { readonly failure: string };
}

/**
 * Runs the user's TypeScript and JavaScript, each entry once.
 * Node never forgets an ES module, so jiti runs them as CommonJS: those can be listed, and loaded again.
 */
export class Modules {
  readonly #evaluations = new Map<string, Promise<Evaluation>>();
  readonly #jiti = createJiti(import.meta.url, {
    // A plugin runs on this erlint's SDK, whether another erlint is installed beside it or none.
    virtualModules: { 'erlint/sdk': sdk },
    fsCache: folderForCompiledCode(),
    moduleCache: false,
  });

  /** The file that an import of `specifier` in `folder` would load. */
  resolve(specifier: string, folder: string): string | undefined {
    const parentURL = pathToFileURL(join(folder, 'package.json'));
    const url = this.#jiti.esmResolve(specifier, { parentURL, try: true });
    return url?.startsWith('file:') ? fileURLToPath(url) : undefined;
  }

  /** The default export, or else all exports. Every file that it imports is added to `inputs`. */
  async load(path: string, inputs: Inputs): Promise<unknown> {
    let evaluation = this.#evaluations.get(path);
    if (evaluation === undefined) this.#evaluations.set(path, (evaluation = this.#evaluate(path)));
    const { files, digest, outcome } = await unlessStuck(evaluation);
    for (const file of files) inputs.watch(file);
    inputs.add(digest);
    if ('failure' in outcome) throw new Error(outcome.failure);
    return isObject(outcome.exports) && outcome.exports.default !== undefined
      ? outcome.exports.default
      : outcome.exports;
  }

  async #evaluate(filename: string): Promise<Evaluation> {
    const started = Date.now();
    const content = readFileSync(filename);
    const source = decodeText(content);
    // Otherwise Node may be left to read the file itself.
    const forceTranspile = !isPlainUtf8(content);
    const files = new Set([filename]);
    try {
      const exports = recordImports(files, (cache) =>
        this.#jiti.evalModule(source, {
          filename,
          cache,
          async: false,
          ...(forceTranspile && { forceTranspile }),
        }),
      );
      return { files: [...files], digest: digestOf([...files], started), outcome: { exports } };
    } catch (error) {
      const outcome = mayBeTopLevelAwait(error)
        ? await this.#evaluateWithAwait(source, filename, files)
        : { failure: describeFailure(error, files) };
      return { files: [...files], digest: unrepeatable(), outcome };
    }
  }

  /** Here Node loads some of the imports itself, out of our sight. */
  async #evaluateWithAwait(
    source: string,
    filename: string,
    files: Set<string>,
  ): Promise<Evaluation['outcome']> {
    try {
      return {
        exports: await this.#jiti.evalModule(source, { filename, async: true, forceTranspile: true }),
      };
    } catch (error) {
      return { failure: describeFailure(error, files) };
    }
  }
}

/** Node would exit without a word when all that is left waits for a promise that nothing can settle. */
function unlessStuck<Value>(work: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(new Error('it awaits something that never happens'));
    process.once('beforeExit', giveUp);
    void work.then(resolve, reject).finally(() => process.off('beforeExit', giveUp));
  });
}

function folderForCompiledCode(): string | false {
  const folder = defaultCacheFolder(process.env);
  if (folder === undefined) return false;
  try {
    createCacheFolder(folder);
    const compiled = join(folder, 'compiled');
    createFolder(compiled);
    return compiled;
  } catch {
    // To do without only costs time.
    return false;
  }
}

/** Adds to `files` all that `evaluate` imports, through jiti or Node, and makes Node forget them. */
function recordImports(files: Set<string>, evaluate: (cache: ModuleCache) => unknown): unknown {
  const cache: ModuleCache = {};
  const before = new Set(Object.keys(nodeRequire.cache));
  try {
    return evaluate(cache);
  } finally {
    const required = Object.keys(nodeRequire.cache).filter(
      (path) => !before.has(path) && !path.endsWith(JITI_COMPILER),
    );
    for (const path of [...Object.keys(cache), ...required]) files.add(path);
    // A native addon cannot be loaded twice.
    for (const path of required) if (!path.endsWith('.node')) Reflect.deleteProperty(nodeRequire.cache, path);
  }
}

function mayBeTopLevelAwait(error: unknown): boolean {
  return error instanceof SyntaxError;
}

/** The message, and the place in the user's code where it was thrown. */
function describeFailure(error: unknown, files: ReadonlySet<string>): string {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const frames = [...stack.matchAll(/^\s+at (?:.*? \()?(?<file>.+?):(?<line>\d+):\d+\)?$/gm)];
  const frame = frames.find(({ groups }) => files.has(groups?.file ?? ''))?.groups;
  return frame === undefined
    ? messageOf(error)
    : `${messageOf(error)} (${frame.file ?? ''}:${frame.line ?? ''})`;
}
