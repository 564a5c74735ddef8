import { ErlintError } from '@erlint/core';
import { parseErlcFlags } from './erlc-flags.js';
import { optionsFrom, type CompilerOption } from './options.js';

/** One `erlc` key of a configuration. */
export interface ErlcSetting {
  readonly flags: readonly string[];
  /** What its paths start from. */
  readonly folder: string;
  readonly origin: string;
  /** Absent when it is for all files. */
  readonly appliesTo?: ((path: string) => boolean) | undefined;
}

/** What a configuration says about compiling. */
export interface Configured {
  readonly otp?: number | undefined;
  readonly erlc?: readonly ErlcSetting[] | undefined;
}

export interface ConfiguredOptions extends Pick<ErlcSetting, 'appliesTo'> {
  readonly options: readonly CompilerOption[];
  readonly codePath: readonly string[];
}

export function readErlcSetting({ flags, folder, origin, appliesTo }: ErlcSetting): ConfiguredOptions {
  try {
    const { options, codePath, rest } = parseErlcFlags(flags, folder);
    if (rest[0] !== undefined) throw new ErlintError(`${rest[0]} is not a flag of erlc's`);
    return { options: optionsFrom(origin, options), codePath, appliesTo };
  } catch (error) {
    throw error instanceof ErlintError ? new ErlintError(`${origin}: ${error.message}`) : error;
  }
}
