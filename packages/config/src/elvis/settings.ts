import { defineRule, type Level, type WrittenContext } from '@erlint/core';
import {
  blindSpotsOf,
  ELVIS_NAMES,
  HAS_ATTRIBUTE,
  readAttributes,
  WHOLE_MODULE,
  type AttributeRemark,
  type RuleEntry,
} from '@erlint/elvis';
import { decodeSource, type FileContent } from '@erlint/syntax';
import { basename, extname } from 'node:path';
import type { RuleSetting } from '../configuration.js';
import { sifted } from '../sifted-rule.js';
import { defaultsOf } from '../validation/defaults.js';

/** They look at nothing but one node and its role, so they can read either view. */
const OF_THE_COMPILER = ['deprecated-catch', 'obsolete-bool-op'];

const CODE = /\.[eh]rl$/;

/** What the configuration's `elvis` key does to the rules of a file. */
export class ElvisSettings {
  readonly #likeElvis = new WeakMap<RuleSetting, RuleSetting>();

  constructor(
    private readonly key: {
      readonly attributes?: boolean | undefined;
      readonly blindSpots?: boolean | undefined;
    },
  ) {}

  apply(settings: readonly RuleSetting[], path: string, content: FileContent): readonly RuleSetting[] {
    const own = this.key.attributes ? withAttributes(settings, path, content) : settings;
    if (!this.key.blindSpots) return own;
    return own.map((setting) => {
      if (!isOn(setting)) return setting;
      // It needs the preprocessor, and Elvis sees only a call that is written out.
      if (setting.name === 'bugs/missing-ms-transform' && !decodeSource(content).text.includes('fun2ms'))
        return { ...setting, level: 'off' };
      let adapted = this.#likeElvis.get(setting);
      if (!adapted) this.#likeElvis.set(setting, (adapted = lookingWhereElvisLooks(setting)));
      return adapted;
    });
  }
}

/** Whether the configuration asks for it, and Elvis has it too. */
function isOn({ name, level = 'off' }: RuleSetting): boolean {
  return level !== 'off' && ELVIS_NAMES.has(name);
}

function lookingWhereElvisLooks(setting: RuleSetting): RuleSetting {
  const { compiler, releases, ...plain } = setting.rule;
  const rule = OF_THE_COMPILER.includes(setting.name)
    ? { ...plain, reads: 'written' as const }
    : setting.rule;
  if (rule.reads === 'text' || rule.reads === 'terms') return withFilesOfGroup(setting);
  const isMissed = rule.reads === 'written' ? blindSpotsOf(setting.name) : undefined;
  if (!isMissed) return { ...setting, rule };
  // The rule reads the file as written, so that is the context it has.
  return {
    ...setting,
    rule: sifted(rule, (target, _, context) => isMissed(target, (context as WrittenContext).written)),
  };
}

/** A group says which files its rules are for, so one that reads text can be set on a Makefile. */
function withFilesOfGroup(setting: RuleSetting): RuleSetting {
  const { rule, levelFrom } = setting;
  if (!levelFrom?.keys.includes('overrides')) return setting;
  return {
    ...setting,
    rule: { ...rule, files: ['*'] },
    namesFile: (path) => !rule.files || !CODE.test(path),
  };
}

/** A file that no rule of Elvis's is on for is none that Elvis would read. */
function withAttributes(
  settings: readonly RuleSetting[],
  path: string,
  content: FileContent,
): readonly RuleSetting[] {
  const level = settings.find(isOn)?.level;
  if (!level || !CODE.test(path)) return settings;
  const { text } = decodeSource(content);
  if (!HAS_ATTRIBUTE.test(text)) return settings;
  const { entries, remarks } = readAttributes(text);
  const module = basename(path, extname(path));
  return [
    ...settings.map((setting) => {
      const entry = entries.findLast(({ rule }) => rule === setting.name);
      return entry
        ? replaced(setting, entry, module, isOn(setting) ? (setting.level ?? level) : level)
        : setting;
    }),
    ...remarks.map(reporting),
  ];
}

/** As in Elvis, the attribute takes the place of all that the configuration says of the rule. */
function replaced(setting: RuleSetting, entry: RuleEntry, module: string, level: Level): RuleSetting {
  const exempt = entry.ignored
    .filter((each) => each.module === '*' || each.module === module)
    .map((each) => each.function);
  if (!entry.isOn || exempt.includes(WHOLE_MODULE))
    return isOn(setting) ? { ...setting, level: 'off' } : setting;
  const schema = setting.rule.options;
  return { ...setting, level, exempt, options: schema && defaultsOf(schema, entry.options) };
}

function reporting({ start, end, message, isMistake }: AttributeRemark): RuleSetting {
  const rule = defineRule({
    docs: { summary: 'An `-elvis` attribute that erlint cannot follow.' },
    reads: 'text',
    messages: { remark: () => message },
    create: ({ source, report }) => ({ module: () => report({ source, start, end }, 'remark') }),
  });
  return { name: 'elvis-attribute', rule, level: isMistake ? 'error' : 'warn' };
}
