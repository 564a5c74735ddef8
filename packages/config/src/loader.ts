import { dirname, join, resolve, sep } from 'node:path';
import { builtInRules, wildcardsOf, type BuiltInPacks } from './built-in.js';
import { Configuration } from './configuration.js';
import type { Config, Rules } from './generated/config.js';
import { mayHoldConfiguration, SEARCH_PLACES } from './files/search-places.js';
import { RULE_FLAG, type Layer, type RuleEntry } from './layer.js';
import { ConfigError, type Problem } from './problems.js';
import type { Resolver } from './resolver.js';
import { unknownRule } from './validation/nearest.js';

/** Plain data, from which a worker can make a loader of its own. */
export interface ConfigOptions {
  readonly cwd: string;
  /** The configuration of all files, in place of the nearest one to each. `false` means none. */
  readonly configFile?: string | false | undefined;
  /** Takes the place of any configuration file. */
  readonly config?: Config | undefined;
  /** From the command line, as `rules` is. */
  readonly extends?: readonly string[] | undefined;
  readonly rules?: Readonly<Rules> | undefined;
}

/** Finds configurations and loads each once. A new loader reads everything afresh, the code of plugins too. */
export class ConfigLoader {
  readonly #options: ConfigOptions;
  readonly #builtIn: BuiltInPacks;
  /** As given: its options are not yet checked. */
  readonly #commandLine: Layer;
  readonly #byFolder = new Map<string, Promise<Configuration>>();
  readonly #files = new Set<string>();
  #fixed: Promise<Configuration> | undefined;
  #resolver: Promise<Resolver> | undefined;

  constructor(options: ConfigOptions, builtIn: BuiltInPacks) {
    this.#options = options;
    this.#builtIn = builtIn;
    const entries = Object.entries(options.rules ?? {}).map(([name, entry]): [string, RuleEntry] => [
      name,
      typeof entry === 'string' ? { level: entry } : { level: entry[0], options: entry[1] },
    ]);
    this.#commandLine = { place: RULE_FLAG, rules: new Map(entries) };
  }

  /** The configuration of each path. Throws one `ConfigError` with the mistakes of them all. */
  async forFiles(paths: readonly string[]): Promise<Map<string, Configuration>> {
    const found = new Map<string, Configuration>();
    const failures = new Set<ConfigError>();
    for (const path of paths) {
      try {
        found.set(path, await this.forFile(path));
      } catch (error) {
        if (!(error instanceof ConfigError)) throw error;
        failures.add(error);
      }
    }
    const problems =
      failures.size > 0
        ? [...failures].flatMap((failure) => failure.problems)
        : await this.#checkCommandLine([...new Set(found.values())]);
    if (problems.length > 0) throw new ConfigError(problems, this.#options.cwd);
    return found;
  }

  forFile(path: string): Promise<Configuration> {
    return this.forFolder(dirname(resolve(this.#options.cwd, path)));
  }

  forFolder(path: string): Promise<Configuration> {
    const { cwd, config, configFile } = this.#options;
    if (config !== undefined || configFile !== undefined) return (this.#fixed ??= this.#loadFixed());
    const folder = resolve(cwd, path);
    let configuration = this.#byFolder.get(folder);
    if (configuration === undefined) this.#byFolder.set(folder, (configuration = this.#search(folder)));
    return configuration;
  }

  /** Every path read or looked for so far, also by a load that failed. A change to any calls for a new loader. */
  files(): string[] {
    return [...this.#files];
  }

  async #search(folder: string): Promise<Configuration> {
    const candidates = SEARCH_PLACES.map((name) => join(folder, name));
    for (const candidate of candidates) this.#files.add(candidate);
    if (candidates.some(mayHoldConfiguration)) {
      const found = (await this.#ignorerOf(folder)) ?? (await (await this.#getResolver()).search(folder));
      if (found !== undefined) return found;
    }
    const parent = dirname(folder);
    return parent === folder ? this.#withoutFile() : this.forFolder(parent);
  }

  /** What a project ignores stays ignored, though it brings a configuration of its own, as vendored code does. */
  async #ignorerOf(folder: string): Promise<Configuration | undefined> {
    if (!folder.startsWith(join(this.#options.cwd, sep)) || dirname(folder) === folder) return undefined;
    // Mistakes in the outer one are reported with the files that use it.
    const outer = await this.forFolder(dirname(folder)).catch(() => undefined);
    return outer?.ignores(folder) ? outer : undefined;
  }

  async #loadFixed(): Promise<Configuration> {
    const { cwd, config, configFile } = this.#options;
    if (config !== undefined) return (await this.#getResolver()).fromData(config);
    if (typeof configFile !== 'string') return this.#withoutFile();
    return (await this.#getResolver()).fromFile(resolve(cwd, configFile));
  }

  async #withoutFile(): Promise<Configuration> {
    const hasOptions = [...this.#commandLine.rules.values()].some(({ options }) => options !== undefined);
    if (hasOptions || this.#options.extends?.length) return (await this.#getResolver()).fromData({});
    const rules = builtInRules(this.#builtIn);
    return Configuration.of({
      file: undefined,
      otp: undefined,
      plugins: [],
      rules,
      wildcards: wildcardsOf(rules.keys(), this.#builtIn),
      transforms: new Map(),
      layers: [this.#commandLine],
      erlc: [],
      ignored: [],
      fingerprint: JSON.stringify([...this.#commandLine.rules]),
    });
  }

  #getResolver(): Promise<Resolver> {
    return (this.#resolver ??= import('./resolver.js').then(
      ({ Resolver }) =>
        new Resolver({
          cwd: this.#options.cwd,
          builtIn: this.#builtIn,
          commandLine: { extends: this.#options.extends ?? [], rules: this.#options.rules ?? {} },
          files: this.#files,
        }),
    ));
  }

  /** One configuration that knows the rule is enough: the others may lack its plugin. */
  async #checkCommandLine(used: readonly Configuration[]): Promise<Problem[]> {
    const { place, rules } = this.#commandLine;
    if (rules.size === 0) return [];
    const configurations = used.length > 0 ? used : [await this.forFolder('.')];
    const known = new Set(configurations.flatMap((configuration) => configuration.ruleKeys()));
    const unknown = [...rules.keys()].filter((name) => !known.has(name));
    const problems = unknown.map((name) => ({ place: place.at(name), message: unknownRule(name, known) }));
    return [
      ...problems,
      ...configurations.flatMap((configuration) => configuration.lackingOptions(this.#commandLine)),
    ];
  }
}
