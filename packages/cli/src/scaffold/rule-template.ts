import type { Files } from './write.js';

/** A working rule and its fixture, for a folder `rules` beside the pack's module. */
export function ruleFiles(pack: string, rule: string): Files {
  return { [`rules/${rule}.ts`]: RULE, [`rules/${rule}.erl`]: fixture(`${pack}/${rule}`) };
}

const RULE = `import { defineRule } from 'erlint/sdk';

export default defineRule({
  docs: {
    summary: 'Calls to \`erlang:display/1\` are left over from debugging.',
    reason: 'It writes past the logger, so its output has no level and cannot be switched off.',
    bad: 'handle(Message) -> erlang:display(Message).',
    good: 'handle(Message) -> logger:debug("~p", [Message]).',
  },
  messages: {
    leftOver: ({ name }: { name: string }) => \`\${name} is left over from debugging\`,
  },
  // A visitor is named after a type of node. \`erlint ast FILE\` shows them.
  create: (context) => ({
    call(node) {
      const target = context.resolveCall(node);
      if (target?.module !== 'erlang' || target.name !== 'display') return;
      context.report(node, 'leftOver', { name: \`\${target.module}:\${target.name}\` });
    },
  }),
});
`;

function fixture(fullName: string): string {
  return `-module(m).
-export([noisy/1, quiet/1]).

noisy(Message) ->
    erlang:display(Message).
%%  ^^^^^^^^^^^^^^^^^^^^^^^ warning: ${fullName}

quiet(Message) ->
    logger:debug("~p", [Message]).
`;
}

/** The module of a pack that has no rules yet. */
export function packModule(pack: string): string {
  return `import { definePack } from 'erlint/sdk';

export default definePack({
  name: '${pack}',
  rules: {
  },
});
`;
}

/** The module of a pack with one more rule, or nothing if we cannot see where the rule would go. */
export function withRule(module: string, rule: string): string | undefined {
  const lastImport = [...module.matchAll(/^import\b[^]*?['"];?\r?\n/gm)].at(-1);
  const rules = /\bconst rules = \{/.exec(module) ?? /\bdefinePack\(\{[^{}]*?\brules: \{/.exec(module);
  if (lastImport === undefined || rules === null) return undefined;
  const afterImports = lastImport.index + lastImport[0].length;
  const afterBrace = rules.index + rules[0].length;
  if (afterBrace < afterImports) return undefined;

  const { importLine, entry } = registration(rule);
  const newline = module.includes('\r\n') ? '\r\n' : '\n';
  const rest = module.slice(afterBrace);
  const [, ownLine, indent = '', closing] = /^(\r?\n)([ \t]*)(\})?/.exec(rest) ?? [];
  const lead = ownLine ? `${newline}${indent}${closing ? '  ' : ''}` : ' ';
  const before = `${module.slice(0, afterImports)}${importLine}${newline}${module.slice(afterImports, afterBrace)}`;
  return `${before}${lead}${entry}${rest}`;
}

export function registration(rule: string): { importLine: string; entry: string } {
  // A single word could be reserved.
  const name = rule.includes('-')
    ? rule.replace(/-(.)/g, (_, first: string) => first.toUpperCase())
    : `${rule}Rule`;
  return { importLine: `import ${name} from './rules/${rule}.js';`, entry: `'${rule}': ${name},` };
}
