import { defineRule } from '@erlint/sdk';
import { simplifying, standsInBody, withParentheses } from '../shared/edits.js';

export default defineRule({
  docs: {
    summary: 'A `case` has one clause.',
    reason: 'It chooses nothing. A match says the same.',
    fix: 'unsafe. Writes a match, which fails with `badmatch` where the `case` fails with `case_clause`.',
    bad: `read(File) -> case file:read_file(File) of {ok, Text} -> Text end.`,
    good: `read(File) -> {ok, Text} = file:read_file(File), Text.`,
  },
  reads: 'written',
  messages: { single: () => ({ text: 'this case has only one clause', help: 'use a match' }) },
  create: (context) => ({
    case(node) {
      const [clause, another] = node.clauses;
      // A macro may stand for several clauses.
      if (another || clause?.type !== 'clause') return;
      const [pattern, subject, ...body] = [...clause.patterns, node.subject, ...clause.body].map((part) =>
        context.textOf(withParentheses(part, context)),
      );
      const before = context.source.text.slice(
        context.source.text.lastIndexOf('\n', node.start) + 1,
        node.start,
      );
      const steps = [`${pattern ?? ''} = ${subject ?? ''}`, ...body].join(
        before.trim() === '' ? `,\n${before}` : ', ',
      );
      const isPlain = clause.guards.length === 0 && standsInBody(node, context);
      context.report(node, 'single', undefined, {
        fix: isPlain ? simplifying(node, steps, context) : undefined,
      });
    },
  }),
});
