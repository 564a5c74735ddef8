import { defineRule, type WrittenNodeOf } from '@erlint/sdk';
import { mayBeQuoted, replacing } from '../shared/edits.js';

/** With one ordinary string, and nothing else but its type. One that is broken over lines is left as it is. */
const PLAIN = /^<< *("(?:\\.|[^"\\])*") *(\/ *utf8 *)?>>$/s;

export default defineRule({
  docs: {
    summary: 'A binary string is written `<<"text">>`.',
    reason: 'The sigil `~"text"` is shorter, and always gives UTF-8.',
    fix: 'writes the sigil where that gives the same bytes, unless the project supports a release before OTP 27.',
    bad: `greeting() -> <<"hello">>.`,
    good: `greeting() -> ~"hello".`,
  },
  reads: 'written',
  releases: { from: 27 },
  messages: { plain: () => ({ text: 'this binary can be a sigil', help: 'write ~"..."' }) },
  create: (context) => ({
    binary(node) {
      const text = stringIn(node);
      if (text === undefined || context.source.text[node.start] !== '<') return;
      const [, literal = node.segments.length === 0 ? '""' : undefined, utf8] =
        PLAIN.exec(context.textOf(node)) ?? [];
      const isSame = literal !== undefined && (utf8 !== undefined || /^[\0-\x7f]*$/.test(text));
      const fix =
        isSame && context.oldestRelease >= 27
          ? replacing(node, `~${literal}`, mayBeQuoted(context) ? 'unsafe' : 'safe')
          : undefined;
      context.report(node, 'plain', undefined, { fix: fix && { ...fix, title: 'Write a sigil' } });
    },
  }),
});

function stringIn({ segments }: WrittenNodeOf<'binary'>): string | undefined {
  const [only, another] = segments;
  if (!only) return '';
  if (another || only.value.type !== 'string' || only.size) return undefined;
  return only.specifiers.every(({ name }) => name === 'utf8') ? only.value.value : undefined;
}
