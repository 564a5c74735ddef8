import { readFileSync } from 'node:fs';
import compilerPack from '@erlint/compiler';
import { ruleAnchor } from '@erlint/config';
import { descriptorShapes, type Rule } from '@erlint/core';
import erlLint from '@erlint/erl-lint';
import { BUILT_IN_PACKS } from '@erlint/runner';
import type { Generator } from './generator.js';

const PAGE = 'docs/compatibility.md';
const MARKER = '<!-- The rest of this page is generated from the rules by npm run generate. -->';

type Index = Map<string, Set<string>>;

function indexBy(keysOf: (rule: Rule) => readonly string[]): Index {
  const index: Index = new Map();
  for (const [name, rule] of Object.entries({ ...erlLint.rules, ...compilerPack.rules })) {
    for (const key of keysOf(rule)) index.set(key, (index.get(key) ?? new Set<string>()).add(name));
  }
  return index;
}

/** The first atom of each shape. */
function tagsOf(rule: Rule): string[] {
  const shapes = Object.keys(rule.messages).flatMap((id) => descriptorShapes(rule, id));
  return shapes.flatMap((shape) => /\b[a-z]\w*/.exec(shape)?.[0] ?? []);
}

function optionsOf({ compiler }: Rule): string[] {
  const { option, switches = [], readsOptions = [] } = compiler ?? {};
  return [
    ...(option === undefined ? [] : [`warn_${option}\`, \`nowarn_${option}`]),
    ...switches,
    ...readsOptions,
  ];
}

function packOf(rule: string): string {
  return BUILT_IN_PACKS.unprefixed.find(({ rules }) => rule in rules)?.name ?? '';
}

function table(heading: string, index: Index): string {
  const link = (name: string): string => `[${name}](rules/${packOf(name)}.md#${ruleAnchor(name)})`;
  const rows = [...index].map(([key, rules]) => `| \`${key}\` | ${[...rules].map(link).join(', ')} |`);
  return [`| ${heading} | Rules |`, '| --- | --- |', ...rows.sort()].join('\n');
}

function generate(): Record<string, string> {
  const [prose] = readFileSync(PAGE, 'utf8').split(MARKER);
  const options = table('Option', indexBy(optionsOf));
  const descriptors = table('Tag', indexBy(tagsOf));
  return {
    [PAGE]: `${prose ?? ''}${MARKER}\n\n## Options\n\n${options}\n\n## Descriptors\n\n${descriptors}\n`,
  };
}

export default { generate } satisfies Generator;
