import { defineRule } from '@erlint/sdk';
import { replacing } from '../shared/edits.js';

const RESERVED = new Set(
  'after and andalso band begin bnot bor bsl bsr bxor case catch cond div else end fun if let maybe not of or orelse receive rem try when xor'.split(
    ' ',
  ),
);

export default defineRule({
  docs: {
    summary: 'An atom has quotes that it does not need.',
    reason: 'Quotes suggest that something about the atom is unusual.',
    fix: 'removes them.',
    bad: `status() -> 'ok'.`,
    good: `status() -> ok.`,
  },
  reads: 'written',
  messages: { quoted: ({ value }: { value: string }) => `${value} needs no quotes` },
  create: ({ source, textOf, report }) => ({
    atom(node) {
      if (
        source.text[node.start] !== "'" ||
        !/^'[a-z][\w@]*'$/.test(textOf(node)) ||
        RESERVED.has(node.value)
      )
        return;
      report(node, 'quoted', node, { fix: replacing(node, node.value, 'safe') });
    },
  }),
});
