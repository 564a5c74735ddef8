import { builtInRules, ruleReference } from '@erlint/config';
import type { Pack } from '@erlint/core';
import { BUILT_IN_PACKS } from '@erlint/runner';
import type { Generator } from './generator.js';

const GENERATED = "<!-- Generated from the rules' own documentation by npm run generate. -->";

const ABOUT: Readonly<Record<string, { holds: string; unasked: string }>> = {
  'erl-lint': {
    holds: "The checks of the compiler's front end and of `erl_lint`",
    unasked: 'as the compiler',
  },
  compiler: { holds: "The warnings of the compiler's later passes", unasked: 'as the compiler' },
  general: { holds: "erlint's own work, and a project's bans", unasked: 'some' },
  xref: { holds: 'Calls across modules, and dead code', unasked: 'some' },
  bugs: { holds: 'Code that compiles and is very likely wrong', unasked: 'none' },
  security: { holds: 'Code that is unsafe on input from outside', unasked: 'none' },
  perf: { holds: 'Code that has a faster spelling', unasked: 'none' },
  style: { holds: 'Names, size and layout', unasked: 'none' },
};

const PACKS = [...BUILT_IN_PACKS.unprefixed, ...BUILT_IN_PACKS.prefixed];

function about({ name }: Pack): (typeof ABOUT)[string] {
  const facts = ABOUT[name];
  if (!facts) throw new Error(`the index of rules does not describe the pack ${name}`);
  return facts;
}

/** The rules that the pack's `recommended` switches on. */
function recommendedIn({ configs }: Pack): Set<string> | undefined {
  const config: { rules?: Record<string, unknown> } | undefined = configs?.recommended;
  return config?.rules && new Set(Object.keys(config.rules));
}

function packPage(pack: Pack): string {
  const isPrefixed = BUILT_IN_PACKS.prefixed.includes(pack);
  const rules = builtInRules({ unprefixed: isPrefixed ? [] : [pack], prefixed: isPrefixed ? [pack] : [] });
  const introduction = `${about(pack).holds}. [The index](../rules.md) has the other packs.`;
  // A rule's documentation links to the manual's pages, which are a folder above.
  const pages = ruleReference(rules, 2, recommendedIn(pack)).replaceAll(/\]\((?=[\w-]+\.md)/g, '](../');
  return [GENERATED, `# ${pack.name}`, introduction, pages].join('\n\n');
}

function index(): string {
  const rows = PACKS.map((pack) => {
    const { holds, unasked } = about(pack);
    const counts = [Object.keys(pack.rules).length, unasked, recommendedIn(pack)?.size ?? 'the same'];
    return `| [${pack.name}](rules/${pack.name}.md) | ${holds} | ${counts.join(' | ')} |`;
  });
  return `${GENERATED}

# Rules

| Pack | Holds | Rules | On by default | In \`recommended\` |
| --- | --- | --- | --- | --- |
${rows.join('\n')}

The rules of the first three packs have no prefix. \`erlint rules\` lists all with those of your plugins, and
\`erlint explain RULE\` shows one. [Configuration](configuration.md) says how to switch on a rule or a pack.
`;
}

export default {
  owns: ['docs/rules'],
  generate: () => ({
    'docs/rules.md': index(),
    ...Object.fromEntries(PACKS.map((pack) => [`docs/rules/${pack.name}.md`, packPage(pack)])),
  }),
} satisfies Generator;
