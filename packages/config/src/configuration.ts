import type { ConfiguredRule, Level, Pack, Rule, TransformDeclaration } from '@erlint/core';
import type { FileContent } from '@erlint/syntax';
import type { ElvisSettings } from './elvis/settings.js';
import type { ErlcSetting } from './erlc-settings.js';
import type { FileFilter } from './files/globs.js';
import type { Layer } from './layer.js';
import { namedFilesOf } from './named-files.js';
import type { Place, Problem } from './problems.js';
import { withoutFunctions } from './sifted-rule.js';
import { defaultsOf, needsOptions, requiredWithoutDefault } from './validation/defaults.js';

export interface RuleSetting extends ConfiguredRule {
  /** Where the level was set, if anywhere. */
  readonly levelFrom?: Place | undefined;
  readonly optionsFrom?: Place | undefined;
  /** The functions that it is off for. */
  readonly exempt?: readonly string[] | undefined;
}

export interface Plugin {
  readonly pack: Pack;
  /** The module that exports it. Absent when a configuration in code gave the pack itself. */
  readonly file: string | undefined;
}

export interface ConfigurationParts {
  readonly file: string | undefined;
  readonly otp: { readonly release: number; readonly place: Place } | undefined;
  readonly plugins: readonly Plugin[];
  readonly rules: ReadonlyMap<string, Rule>;
  /** For each rule, the `pack/*` that covers it. */
  readonly wildcards: ReadonlyMap<string, string>;
  readonly transforms: ReadonlyMap<string, TransformDeclaration>;
  readonly erlc: readonly ErlcSetting[];
  readonly layers: readonly Layer[];
  readonly ignored: readonly FileFilter[];
  readonly notices?: readonly string[];
  readonly fingerprint: string;
  readonly elvis?: ElvisSettings | undefined;
}

/** A configuration file with all that it extends and loads, and the command line on top. Paths are absolute. */
export class Configuration {
  /** Absent when there is no configuration file. */
  readonly file: string | undefined;
  readonly otp: number | undefined;
  readonly otpFrom: Place | undefined;
  readonly plugins: readonly Plugin[];
  /** Every rule that can be named, on or off. */
  readonly rules: ReadonlyMap<string, Rule>;
  /** The compiler options that it gives by hand. */
  readonly erlc: readonly ErlcSetting[];
  /** What the configuration and its packs say that parse transforms do. */
  readonly transforms: ReadonlyMap<string, TransformDeclaration>;
  /** What the user should hear of it, though it works. */
  readonly notices: readonly string[];
  /** Changes with any setting and with the code of any plugin. */
  readonly fingerprint: string;
  /** For each rule that has `files` and may be on, what those name. */
  readonly namedFiles: ReadonlyMap<string, FileFilter>;
  readonly #elvis: ElvisSettings | undefined;
  readonly #wildcards: ReadonlyMap<string, string>;
  readonly #layers: readonly Layer[];
  readonly #ignored: readonly FileFilter[];
  readonly #settingsByLayers = new Map<string, readonly RuleSetting[]>();

  static async of(parts: ConfigurationParts): Promise<Configuration> {
    return new Configuration(parts, await namedFilesOf(parts));
  }

  private constructor(parts: ConfigurationParts, namedFiles: ReadonlyMap<string, FileFilter>) {
    this.namedFiles = namedFiles;
    this.file = parts.file;
    this.otp = parts.otp?.release;
    this.otpFrom = parts.otp?.place;
    this.plugins = parts.plugins;
    this.rules = parts.rules;
    this.erlc = parts.erlc;
    this.transforms = parts.transforms;
    this.notices = parts.notices ?? [];
    this.fingerprint = parts.fingerprint;
    this.#elvis = parts.elvis;
    this.#wildcards = parts.wildcards;
    this.#layers = parts.layers;
    this.#ignored = parts.ignored;
  }

  /** All that a key of `rules` can be. */
  ruleKeys(): string[] {
    return [...this.#wildcards].flat();
  }

  ignores(path: string): boolean {
    return this.#ignored.some((matches) => matches(path));
  }

  /** Every rule with its setting. Files to which the same overrides apply get the same array. */
  rulesFor(path: string): readonly RuleSetting[] {
    const applies = this.#layers.map((layer) => layer.appliesTo?.(path) ?? true);
    const key = applies.join();
    let settings = this.#settingsByLayers.get(key);
    if (settings === undefined) {
      const layers = this.#layers.filter((_, index) => applies[index]);
      settings = [...this.rules].map(([name, rule]) => ({
        ...settle(name, this.#wildcards.get(name) ?? name, rule, layers),
        namesFile: this.namedFiles.get(name),
      }));
      this.#settingsByLayers.set(key, settings);
    }
    return settings;
  }

  /** The settings of `rulesFor` as the engine takes them, with what the file's own `-elvis` attributes say. */
  rulesToRun(path: string, content: FileContent): readonly ConfiguredRule[] {
    const settings = this.#elvis?.apply(this.rulesFor(path), path, content) ?? this.rulesFor(path);
    if (!settings.some(({ exempt }) => exempt?.length)) return settings;
    return settings.map((each) =>
      each.exempt?.length ? { ...each, rule: withoutFunctions(each.rule, each.exempt) } : each,
    );
  }

  /** The required options of the rules that `layer` switches on, where nothing gives them. */
  lackingOptions(layer: Layer): Problem[] {
    const givers = [layer, ...this.#layers.filter(({ appliesTo }) => appliesTo === undefined)];
    return [...layer.rules].flatMap(([name, { level }]) => {
      const schema = this.rules.get(name)?.options;
      if (level === 'off' || schema === undefined || givers.some(({ rules }) => rules.get(name)?.options))
        return [];
      return requiredWithoutDefault(schema).map((key) => ({
        place: layer.place.at(name),
        message: `needs the option "${key}"`,
      }));
    });
  }
}

function settle(name: string, wildcard: string, rule: Rule, all: readonly Layer[]): RuleSetting {
  const layers = all.filter(({ functions }) => !functions);
  const optionsLayer = layers.findLast((layer) => layer.rules.get(name)?.options !== undefined);
  // `pack/*` passes over a rule that cannot run for want of options.
  const canRun = optionsLayer !== undefined || !needsOptions(rule);
  const levelIn = ({ rules }: Layer): Level | undefined =>
    (rules.get(name) ?? (canRun ? rules.get(wildcard) : undefined))?.level;
  const levelLayer = layers.findLast(levelIn);
  return {
    name,
    rule,
    level: levelLayer && levelIn(levelLayer),
    options: optionsLayer?.rules.get(name)?.options ?? (rule.options && defaultsOf(rule.options)),
    levelFrom: levelLayer?.place,
    optionsFrom: optionsLayer?.place,
    exempt: all.flatMap((layer) => (layer.functions && levelIn(layer) ? layer.functions : [])),
  };
}
