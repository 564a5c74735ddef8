import { readFileSync } from 'node:fs';
import compilerPack from '@erlint/compiler';
import { descriptorShapes, type Rule } from '@erlint/core';
import erlLint from '@erlint/erl-lint';
import type { Generator } from './generator.js';
import { ruleLink } from './rule-link.js';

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

function table(heading: string, index: Index): string {
  const rows = [...index].map(([key, rules]) => `| \`${key}\` | ${[...rules].map(ruleLink).join(', ')} |`);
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
