import type { Release } from '@erlint/otp';
import type { Term } from '@erlint/syntax';
import { warningSwitches } from '../model/compiler-options.js';
import { covers, type Level } from '../rule/rule.js';
import type { ConfiguredRule } from './job.js';

export interface LevelInForce {
  readonly level: Level;
  /** What had the last word. `release` means that the rule does not apply to it. */
  readonly origin: 'release' | 'default' | 'compilerOptions' | 'configured' | 'compileAttribute';
}

/** Settles the level of any rule for one module. */
export function levelsFor(
  release: Release,
  compilerOptions: readonly Term[],
  optionsInFile: readonly Term[],
): (configured: ConfiguredRule) => LevelInForce {
  const given = warningSwitches(compilerOptions);
  const inFile = warningSwitches(optionsInFile);
  if (!release.semantics.fileOptionsWin) for (const name of given.keys()) inFile.delete(name);

  return ({ rule, level }) => {
    if (rule.releases !== undefined && !covers(rule.releases, release))
      return { level: 'off', origin: 'release' };
    const byDefault = typeof rule.level === 'function' ? rule.level(release) : (rule.level ?? 'off');
    const { option, optionFrom = 0, switches } = rule.compiler ?? {};
    const switchable = option !== undefined && release.number >= optionFrom;

    let inForce: LevelInForce = { level: byDefault, origin: 'default' };
    if (switchable) inForce = switched(inForce, verdict(given, option, switches), 'compilerOptions');
    if (level !== undefined) inForce = { level, origin: 'configured' };
    return switchable ? switched(inForce, verdict(inFile, option, switches), 'compileAttribute') : inForce;
  };
}

function verdict(
  warnings: ReadonlyMap<string, boolean>,
  option: string,
  switches: readonly string[] | undefined,
): boolean | undefined {
  const found = switches?.find(
    (name) => warnings.get(name.replace(/^(no)?warn_/, '')) === name.startsWith('warn_'),
  );
  return found === undefined ? warnings.get(option) : found.startsWith('warn_');
}

/** `warn_x` asks for the check to be on, so it leaves an `error` as it is. */
function switched(
  before: LevelInForce,
  on: boolean | undefined,
  origin: LevelInForce['origin'],
): LevelInForce {
  if (on === undefined || (on && before.level === 'error')) return before;
  return { level: on ? 'warn' : 'off', origin };
}
