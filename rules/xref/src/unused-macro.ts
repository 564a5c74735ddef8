import { defineRule } from '@erlint/sdk';
import { PUBLIC_HEADERS, unusedAmong, type Definition } from './shared/definitions.js';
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
    gather(): Definition[] {
      const { macroDefinitions, macroUses } = context.written;
      const used = new Set([...macroUses.map(({ name }) => name), ...macrosNamedIn(unseenCode(context))]);
      return macroDefinitions.map((macro) => ({
        name: macro.name,
        place: context.placeOf(macro),
        isUsed: used.has(macro.name),
      }));
    },
  }),
  conclude({ gathered, project, options, report }) {
    for (const { name, place } of unusedAmong(gathered, project, options.publicHeaders)) {
      report(place, 'unused', { name });
    }
  },
});

function macrosNamedIn(code: string): Set<string> {
  const uses = code.match(/(?:\?|\b(?:ifn?def|undef|defined)\s*\()\s*(?:'[^'\n]*'|[\p{L}\p{N}_@]+)/gu) ?? [];
  return wordsIn(uses.join(' '));
}
