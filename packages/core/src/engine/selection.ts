import type { Release } from '@erlint/otp';
import type { Term } from '@erlint/syntax';
import { warningSwitches } from '../model/compiler-options.js';
import type { Level } from '../rule/rule.js';
import type { ConfiguredRule } from './job.js';
import { levelsFor } from './levels.js';

/** The rules that are on for a module. */
export interface Selection {
  readonly on: readonly { readonly configured: ConfiguredRule; readonly level: Exclude<Level, 'off'> }[];
  /** The compiler's warnings that rules stand for, and whether each is on. */
  readonly switches: readonly (readonly [option: string, isOn: boolean])[];
}

const selections = new WeakMap<readonly ConfiguredRule[], Map<string, Selection>>();

/** Most modules of a project switch the same warnings, and so share the answer. */
export function selectionOf(
  rules: readonly ConfiguredRule[],
  release: Release,
  given: readonly Term[],
  inFile: readonly Term[],
): Selection {
  const known = selections.get(rules) ?? new Map<string, Selection>();
  selections.set(rules, known);
  const key = JSON.stringify([release.number, [...warningSwitches(given)], [...warningSwitches(inFile)]]);
  const selection = known.get(key) ?? select(rules, levelsFor(release, given, inFile));
  known.set(key, selection);
  return selection;
}

function select(rules: readonly ConfiguredRule[], levelOf: ReturnType<typeof levelsFor>): Selection {
  const settled = rules.map((configured) => ({ configured, level: levelOf(configured).level }));
  return {
    on: settled.flatMap(({ configured, level }) => (level === 'off' ? [] : { configured, level })),
    switches: settled.flatMap(({ configured: { rule }, level }) =>
      rule.compiler?.option === undefined ? [] : [[rule.compiler.option, level !== 'off'] as const],
    ),
  };
}
