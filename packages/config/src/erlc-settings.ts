import type { FileFilter } from './files/globs.js';
import type { Place } from './problems.js';
import type { Source } from './sources.js';

/** One `erlc` key. Those that apply to a file add up. */
export interface ErlcSetting {
  readonly flags: readonly string[];
  /** What its paths start from. */
  readonly folder: string;
  /** Where it stands, in words. */
  readonly origin: string;
  /** Absent when it is for all files. */
  readonly appliesTo?: FileFilter | undefined;
}

interface Surroundings {
  readonly cwd: string;
  /** That of the configuration that extends all the others. */
  readonly rootFolder: string;
  readonly filterOf: (
    globs: readonly (string | undefined)[] | undefined,
    source: Source,
  ) => Promise<FileFilter>;
}

export async function erlcSettingsOf(
  sources: readonly Source[],
  { cwd, rootFolder, filterOf }: Surroundings,
): Promise<ErlcSetting[]> {
  const settings: ErlcSetting[] = [];
  for (const source of sources) {
    const { config, place } = source;
    const add = (flags: readonly (string | undefined)[], at: Place, appliesTo?: FileFilter): void => {
      settings.push({
        flags: flags.filter((flag) => flag !== undefined),
        folder: source.isShared ? rootFolder : source.folder,
        origin: at.at('erlc').describe(cwd),
        appliesTo,
      });
    };
    if (config.erlc) add(config.erlc, place);
    for (const [index, override] of (config.overrides ?? []).entries()) {
      if (override?.erlc)
        add(override.erlc, place.at('overrides', index), await filterOf(override.files, source));
    }
  }
  return settings;
}
