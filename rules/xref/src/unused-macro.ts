import { defineRule } from '@erlint/sdk';
import { DefinitionList, PUBLIC_HEADERS, unusedAmong } from './shared/definitions.js';
import { macroItem, waivedInConfig, waivedInSource } from './shared/hank.js';
import { unseenCode, wordsIn } from './shared/unseen-code.js';

export default defineRule({
  docs: {
    summary: 'A macro is never used.',
    reason:
      'It is dead code that the compiler does not look at. A macro in a header is unused when no module that ' +
      'includes the header uses it. A use in a branch that this build skips counts.',
    bad: `-define(TIMEOUT, 5000).
wait() -> receive _ -> ok after 5000 -> timeout end.`,
    good: `-define(TIMEOUT, 5000).
wait() -> receive _ -> ok after ?TIMEOUT -> timeout end.`,
  },
  options: PUBLIC_HEADERS,
  messages: {
    unused: ({ name }: { name: string }) => `the macro ${name} is never used`,
  },
  create: (context) => ({
    gather() {
      const { macroDefinitions, macroUses } = context.written;
      const used = new Set([...macroUses.map(({ name }) => name), ...macrosNamedIn(unseenCode(context))]);
      const isWaived = waivedInSource(context.model, 'unused_macros');
      const macros = new DefinitionList(context);
      for (const macro of macroDefinitions) {
        const item = macroItem(macro);
        if (isWaived(macro.source.path, item)) continue;
        if (used.has(macro.name)) macros.addUsed('', macro.name, macro);
        else macros.addUnused('', macro.name, macro, ...item.slice(1));
      }
      return macros.facts;
    },
  }),
  conclude({ gathered, project, options, report }) {
    const isWaived = waivedInConfig(project, 'unused_macros');
    for (const { name, detail, place } of unusedAmong(gathered, project, options.publicHeaders)) {
      if (!isWaived(place.file, [name, ...detail])) report(place, 'unused', { name });
    }
  },
});

function macrosNamedIn(code: string): Set<string> {
  const uses = code.match(/(?:\?|\b(?:ifn?def|undef|defined)\s*\()\s*(?:'[^'\n]*'|[\p{L}\p{N}_@]+)/gu) ?? [];
  return wordsIn(uses.join(' '));
}
