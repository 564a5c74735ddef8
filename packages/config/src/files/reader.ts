import { accessSync, constants, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { CosmiconfigResult, Loader } from 'cosmiconfig';
// The `cosmiconfig` function would first load, and so run, any .config/config.js of the current folder.
import { Explorer } from 'cosmiconfig/dist/Explorer.js';
import { isObject } from '../objects.js';
import { messageOf, Place, type Problem } from '../problems.js';
import { readText } from './decode.js';
import type { Inputs } from './inputs.js';
import { parseJson, parseJsonOrYaml, parseYaml } from './parse.js';
import { mayHoldConfiguration, SEARCH_PLACES } from './search-places.js';

export interface ConfigFile {
  readonly path: string;
  readonly place: Place;
  /** Not yet validated. */
  readonly data: unknown;
  /** What came up in turning a configuration of Elvis's into `data`. */
  readonly remarks?:
    { readonly mistakes: readonly Problem[]; readonly notices: readonly Problem[] } | undefined;
}

/** Reads configuration files of any format. */
export class Reader {
  readonly #inputs: Inputs;
  readonly #loadModule: (path: string) => Promise<unknown>;

  constructor(inputs: Inputs, loadModule: (path: string) => Promise<unknown>) {
    this.#inputs = inputs;
    this.#loadModule = loadModule;
  }

  /** The configuration file of this very folder. */
  async search(folder: string): Promise<ConfigFile | Problem | undefined> {
    const names = SEARCH_PLACES.filter((name) => mayHoldConfiguration(join(folder, name)));
    const first = join(folder, names[0] ?? '');
    // cosmiconfig would pass over a file that it may not read.
    return whyUnreadable(first) ?? this.#explore(first, (explorer) => explorer.search(folder), names);
  }

  async read(path: string): Promise<ConfigFile | Problem> {
    this.#inputs.watch(path);
    const obstacle = whyUnreadable(path);
    if (obstacle) return obstacle;
    if (holdsErlangTerms(path)) return (await import('../elvis/file.js')).readAsConfigFile(path);
    const file = await this.#explore(path, (explorer) => explorer.load(path));
    return file ?? { place: new Place(path), message: 'has no "erlint" key' };
  }

  async #explore(
    path: string,
    action: (explorer: Explorer) => Promise<CosmiconfigResult>,
    searchPlaces: string[] = [],
  ): Promise<ConfigFile | Problem | undefined> {
    try {
      const result = await action(this.#explorer(searchPlaces));
      if (result === null) return undefined;
      const place = new Place(
        result.filepath,
        basename(result.filepath) === 'package.json' ? ['erlint'] : [],
      );
      return { path: result.filepath, place, data: result.config ?? {} };
    } catch (error) {
      return { place: new Place(path), message: messageOf(error) };
    }
  }

  #explorer(searchPlaces: string[]): Explorer {
    const watching =
      (parse: (content: string) => unknown): Loader =>
      async (path) => {
        this.#inputs.watch(path);
        // cosmiconfig has read it as UTF-8, whatever it is.
        const content = readText(path);
        if (content.includes('\0')) throw new Error('is not in UTF-8, UTF-16 or Latin-1; save it as UTF-8');
        return withoutSurprises(await parse(content));
      };
    const code: Loader = async (path) => withoutSurprises(await this.#loadModule(path));
    return new Explorer({
      moduleName: 'erlint',
      searchStrategy: 'none',
      searchPlaces,
      ignoreEmptySearchPlaces: false,
      transform: (result) => result,
      loaders: {
        ...Object.fromEntries(['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts'].map((ending) => [ending, code])),
        '.json': watching(parseJson),
        '.yaml': watching(parseYaml),
        '.yml': watching(parseYaml),
        default: watching(parseJsonOrYaml),
      },
    });
  }
}

/** A `.config` of another name may also be ours, in JSON or YAML. */
function holdsErlangTerms(path: string): boolean {
  if (['elvis.config', 'rebar.config'].includes(basename(path))) return true;
  return (
    path.endsWith('.config') &&
    /[\]}]\s*\.$/.test(
      readText(path)
        .replace(/^\s*%.*/gm, '')
        .trimEnd(),
    )
  );
}

/** cosmiconfig would take `null` for no file at all, as it would a file whose `$import` is missing. */
function withoutSurprises(data: unknown): unknown {
  if (data === null) throw new Error('expected an object, found null');
  if (isObject(data) && '$import' in data) throw new Error('$import: unknown key; did you mean "extends"?');
  return data;
}

function whyUnreadable(path: string): Problem | undefined {
  const place = new Place(path);
  try {
    accessSync(path, constants.R_OK);
  } catch (error) {
    const isMissing = error instanceof Error && 'code' in error && error.code === 'ENOENT';
    return { place, message: isMissing ? 'no such file' : `cannot be read: ${messageOf(error)}` };
  }
  return statSync(path).isFile() ? undefined : { place, message: 'is not a file' };
}
