import { atAnyDepth, covers, type ConfiguredRule, type Level, type Pack, type Rule } from '@erlint/core';
import { LATEST_RELEASE, loadRelease, RELEASES, type Release } from '@erlint/otp';
import { parseTerm, type FeatureSetting, type Term } from '@erlint/syntax';
import ajv from 'ajv';
import picomatch from 'picomatch';
import { fail } from './failure.js';
import type { FixtureCase } from './fixture.js';

/** How the files of one case are linted. */
export interface Setup extends Flags {
  readonly release: Release;
  /** All of the pack's, with only those under test switched on. */
  readonly rules: readonly ConfiguredRule[];
}

interface Flags {
  readonly compilerOptions: Term[];
  readonly macros: [name: string, value: Term | undefined][];
  readonly includePaths: string[];
  readonly features: FeatureSetting[];
}

/** @param subjects The rules under test, unless the case names others. */
export function setUp(pack: Pack, subjects: readonly string[], fixture: FixtureCase): Setup {
  function setting<Value>(key: string, fallback: string, read: (text: string) => Value): Value {
    const line = fixture.settings.get(key);
    try {
      return read(line?.text ?? fallback);
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      fail([`${fixture.origin}:${line?.number ?? 1}: ${key}: ${error.message}`]);
    }
  }

  const tested = setting('rules', subjects.join(), (text) => readRules(text, pack));
  const [first] = tested.values();
  const release = setting('otp', String(newestFor(first)), readRelease);
  const options = setting('options', '{}', (text) =>
    [...tested.values()].map((rule) => checkedOptions(rule, rule === first ? JSON.parse(text) : {})),
  );
  const rules = Object.entries(pack.rules).map(([bare, rule]): ConfiguredRule => {
    const name = fullName(pack, bare);
    const index = [...tested.keys()].indexOf(bare);
    if (index < 0) return { name, rule: { ...rule, create: () => ({}) }, level: 'off' };
    const namesFile = rule.files && picomatch(rule.files.map(atAnyDepth), { dot: true });
    return {
      name,
      rule: { ...rule, level: levelUnderTest(rule, release) },
      options: options[index],
      namesFile,
    };
  });
  return { release, rules, ...setting('erlc', '', readFlags) };
}

/** As findings and suppression comments name it. */
export function fullName(pack: Pack, rule: string): string {
  return pack.name === 'erl-lint' || rule.includes('/') ? rule : `${pack.name}/${rule}`;
}

function readRules(text: string, pack: Pack): Map<string, Rule> {
  const rules = new Map<string, Rule>();
  for (const written of text.split(/[\s,]+/)) {
    const found = Object.entries(pack.rules).find(
      ([name]) => fullName(pack, name) === fullName(pack, written),
    );
    if (!found) throw new Error(`the pack ${pack.name} has no rule "${written}"`);
    rules.set(...found);
  }
  return rules;
}

function newestFor(rule: Rule | undefined): number {
  return RELEASES.findLast((number) => covers(rule?.releases ?? {}, loadRelease(number))) ?? LATEST_RELEASE;
}

function readRelease(text: string): Release {
  const number = RELEASES.find((known) => String(known) === text);
  if (number === undefined) throw new Error(`expected one of ${RELEASES.join(', ')}`);
  return loadRelease(number);
}

/** It is a default still, so that a `nowarn_` option can switch the rule off. */
function levelUnderTest({ level = 'off' }: Rule, release: Release): Level {
  const own = typeof level === 'function' ? level(release) : level;
  return own === 'off' ? 'warn' : own;
}

let validator: ajv.Ajv | undefined;

function checkedOptions({ options: schema }: Rule, options: unknown): unknown {
  if (!schema) {
    if (JSON.stringify(options) !== '{}') throw new Error('the rule has no options');
    return undefined;
  }
  validator ??= new ajv.Ajv({
    useDefaults: true,
    strict: false,
    validateFormats: false,
    addUsedSchema: false,
  });
  if (validator.validate(schema, options)) return options;
  throw new Error(validator.errorsText(validator.errors, { dataVar: 'options' }));
}

function readFlags(text: string): Flags {
  const flags: Flags = { compilerOptions: [], macros: [], includePaths: [], features: [] };
  for (const word of text.split(/\s+(?=[+-])/).filter(Boolean)) {
    const [, flag, value = ''] = /^(\+|-D|-I|-enable-feature|-disable-feature)\s*(.+)/.exec(word) ?? [];
    if (flag === undefined) throw new Error(`expected +Term, -D, -I or -enable-feature, found ${word}`);
    const [, macro = '', definition] = /^([^=]*)(?:=(.*))?/.exec(value) ?? [];
    if (flag === '+') flags.compilerOptions.push(parseTerm(value));
    else if (flag === '-D') flags.macros.push([macro, definition ? parseTerm(definition) : undefined]);
    else if (flag === '-I') flags.includePaths.push(value);
    else flags.features.push({ name: value, enabled: flag === '-enable-feature' });
  }
  return flags;
}
